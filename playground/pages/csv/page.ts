import type { Page } from '../../shell/pages'

export const page: Page = {
  title: 'Your own CSV',
  section: 'Start',
  order: 11,
  load: () => import('./CsvPage.vue'),
}
