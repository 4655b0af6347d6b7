import type { Page } from '../../shell/pages'

export const page: Page = {
  title: 'A REST API',
  section: 'Data sources',
  order: 61,
  load: () => import('./OrdersPage.vue'),
}
