import type { Page } from '../../shell/pages'

export const page: Page = {
  title: 'Pivot',
  section: 'Analyse',
  order: 31,
  load: () => import('./PivotPage.vue'),
}
