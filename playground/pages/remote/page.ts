import type { Page } from '../../shell/pages'

export const page: Page = {
  title: 'Remote data',
  section: 'Data sources',
  order: 60,
  load: () => import('./RemotePage.vue'),
}
