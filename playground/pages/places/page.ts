import type { Page } from '../../shell/pages'

export const page: Page = {
  title: 'Filter row',
  section: 'Find rows',
  order: 20,
  load: () => import('./PlacesPage.vue'),
}
