import type { Page } from '../../shell/pages'

export const page: Page = { title: 'Tree grid', order: 50, load: () => import('./TreePage.vue') }
