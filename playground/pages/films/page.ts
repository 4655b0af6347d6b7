import type { Page } from '../../shell/pages'

export const page: Page = { title: 'Films', order: 20, load: () => import('./FilmsPage.vue') }
