import type { Page } from '../../shell/pages'

export const page: Page = { title: 'Grouping', order: 45, load: () => import('./GroupingPage.vue') }
