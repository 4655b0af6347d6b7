import type { Page } from '../../shell/pages'

export const page: Page = {
  title: 'Virtual list',
  section: 'Components',
  order: 70,
  load: () => import('./VirtualListPage.vue'),
}
