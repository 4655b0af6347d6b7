import type { Page } from '../../shell/pages'

export const page: Page = {
  title: 'Grouping',
  section: 'Analyse',
  order: 30,
  load: () => import('./GroupingPage.vue'),
}
