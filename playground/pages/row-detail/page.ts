import type { Page } from '../../shell/pages'

export const page: Page = { title: 'Row details', order: 55, load: () => import('./RowDetailPage.vue') }
