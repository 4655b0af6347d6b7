import type { Page } from '../../shell/pages'

export const page: Page = {
  title: 'Overview',
  section: 'Start',
  order: 10,
  load: () => import('./OverviewPage.vue'),
}
