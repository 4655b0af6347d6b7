import type { Page } from '../../shell/pages'

export const page: Page = { title: 'Pivot', order: 47, load: () => import('./PivotPage.vue') }
