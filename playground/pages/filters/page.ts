import type { Page } from '../../shell/pages'

export const page: Page = {
  title: 'Filter menus',
  section: 'Find rows',
  order: 21,
  load: () => import('./FiltersPage.vue'),
}
