import type { Page } from '../../shell/pages'

export const page: Page = { title: 'Chips', order: 80, load: () => import('./ChipsPage.vue') }
