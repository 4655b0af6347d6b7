import type { Page } from '../../shell/pages'

export const page: Page = {
  title: 'Row details',
  section: 'Analyse',
  order: 33,
  load: () => import('./RowDetailPage.vue'),
}
