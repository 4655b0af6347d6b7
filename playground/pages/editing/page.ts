import type { Page } from '../../shell/pages'

export const page: Page = { title: 'Editing', order: 60, load: () => import('./EditingPage.vue') }
