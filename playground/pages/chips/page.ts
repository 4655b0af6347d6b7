import type { Page } from '../../shell/pages'

export const page: Page = {
  title: 'Chips',
  section: 'Components',
  order: 71,
  load: () => import('./ChipsPage.vue'),
}
