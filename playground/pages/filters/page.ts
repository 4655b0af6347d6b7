import type { Page } from '../../shell/pages'

export const page: Page = { title: 'Filters', order: 30, load: () => import('./FiltersPage.vue') }
