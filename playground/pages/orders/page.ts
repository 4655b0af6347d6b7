import type { Page } from '../../shell/pages'

export const page: Page = { title: 'Orders', order: 15, load: () => import('./OrdersPage.vue') }
