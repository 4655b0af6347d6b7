import type { Page } from '../../shell/pages'

export const page: Page = { title: 'Cell ranges', order: 47, load: () => import('./CellRangesPage.vue') }
