import type { Page } from '../../shell/pages'

export const page: Page = { title: 'Places', order: 10, load: () => import('./PlacesPage.vue') }
