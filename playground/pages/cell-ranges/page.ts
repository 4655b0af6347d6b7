import type { Page } from '../../shell/pages'

export const page: Page = {
  title: 'Cell ranges',
  section: 'Edit',
  order: 41,
  load: () => import('./CellRangesPage.vue'),
}
