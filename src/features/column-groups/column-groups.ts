import { computed, h, type Component } from 'vue'
import { awaitOnServer, useOnDemand } from '../../composables/use-on-demand'
import type { Band, GridFeature } from '../../grid-core/feature'

/** A band above the header, with a row for each level of groups. Only a grid that has groups loads its code. */
export const columnGroups: GridFeature = {
  setup({ arrangement, metrics }) {
    const depth = computed(() =>
      arrangement.visible.value.reduce((most, { column }) => Math.max(most, column.groups.length), 0),
    )
    const rowCount = (): number => depth.value
    const GroupRows = useOnDemand<Component>(() => import('./GroupRows.vue'), rowCount)
    if (rowCount()) awaitOnServer(GroupRows)

    const band: Band = {
      section: 'column-groups',
      side: 'head',
      aboveHeader: true,
      rowCount,
      height: () => rowCount() * metrics.value.header,
      // Until the code is there, an empty box keeps the room. Hydration leaves the server's rows inside it as they are.
      render: () =>
        h(GroupRows.value ?? 'div', { class: 'wn-grid-groups', style: { height: `${band.height()}px` } }),
    }
    return { band }
  },
}
