import type { Page } from '../../shell/pages'

export const page: Page = {
  title: 'Messy data',
  section: 'Find rows',
  order: 22,
  load: () => import('./FilmsPage.vue'),
}
