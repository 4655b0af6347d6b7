<script setup lang="ts">
// Draws nothing until the window prints.
import { getCurrentInstance, provide, shallowRef } from 'vue'
import { pagingHostKey } from '../../composables/paging-host'
import { useGrid } from '../../grid-core/context'
import { childRegistryKey } from '../../grid-core/host'
import { fitTable } from './fit-table'
import { isFoldedAway, makeRoom } from './make-room'
import { createPrintout, type Printout } from './printout'
import PrintTable from './PrintTable.vue'
import { usePrintEvents } from './use-print-events'

const grid = useGrid()
const instance = getCurrentInstance()
const printout = shallowRef<Printout>()

// A column or a paginator inside a cell is not this grid's.
provide(childRegistryKey, undefined)
provide(pagingHostKey, undefined)

usePrintEvents(grid.viewport.scroller, () => {
  const root = grid.viewport.scroller.value?.closest('.wn-grid')
  // In a row of another grid, or an item of a list, there is no room to grow.
  const isNested = root?.parentElement?.closest('.wn-grid-main, .wn-virtual-for')
  if (!root?.isConnected || isNested || isFoldedAway(root)) return undefined

  printout.value = createPrintout(grid)
  // `window.print()` lays the page out before Vue's next tick.
  instance?.update()
  const sheet = root.querySelector<HTMLElement>(':scope > .wn-grid-print')
  const table = sheet?.querySelector('table')
  if (!printout.value || !sheet || !table) return undefined
  fitTable(sheet, table, printout.value.columns.length)

  const undo = makeRoom(root)
  return () => {
    printout.value = undefined
    undo()
  }
})
</script>

<template>
  <div
    v-if="printout"
    class="wn wn-grid-print"
    data-wn-theme="light"
    :style="{ '--_screen-width': `${grid.viewport.width.value}px` }"
  >
    <p v-if="printout.notice" class="wn-grid-print-notice">{{ printout.notice }}</p>
    <PrintTable :printout />
  </div>
</template>
