import type { Page } from '../../shell/pages'

export const page: Page = {
  title: 'Tree grid',
  section: 'Analyse',
  order: 32,
  load: () => import('./TreePage.vue'),
}
