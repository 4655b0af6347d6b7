import type { Page } from '../../shell/pages'

export const page: Page = {
  title: 'Editing',
  section: 'Edit',
  order: 40,
  load: () => import('./EditingPage.vue'),
}
