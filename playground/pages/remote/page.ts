import type { Page } from '../../shell/pages'

export const page: Page = { title: 'Remote data', order: 40, load: () => import('./RemotePage.vue') }
