import type { Page } from '../../shell/pages'

export const page: Page = {
  title: 'Live data',
  section: 'Data sources',
  order: 62,
  load: () => import('./LivePage.vue'),
}
