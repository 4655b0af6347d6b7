<script setup lang="ts">
import { computed, onMounted } from 'vue'
import { SlotContent } from '../../components/common/SlotContent'
import type { GridColumn } from '../../grid-core/columns/column-types'
import { spanOver, type HeaderSpan } from '../../grid-core/columns/header-span'
import { useGrid } from '../../grid-core/context'
import type { Attributes } from '../../grid-core/feature'
import { groupCells, section, type GroupCell } from './group-cells'
import { useGroupFocus } from './use-group-focus'

const grid = useGrid()
const { sections, viewport, focus, features } = grid
const { places } = viewport

const depth = computed(() => sections.counts.value[section] ?? 0)
const levels = computed(() =>
  Array.from({ length: depth.value }, (_, level) => groupCells(places.value, level)),
)

const drawnUnder = ({ first, last }: HeaderSpan) =>
  focus.drawnColumns.value.filter(({ index }) => index >= first && index <= last)

function drawn(cells: GroupCell[]): GroupCell[] {
  const inView = cells.filter(({ span }) => drawnUnder(span).length)
  // ARIA allows no row without a cell.
  return inView.length ? inView : cells.slice(0, 1)
}

function attributesOf({ span, attributes }: GroupCell): Attributes {
  const active = focus.activeColumnIn(section, span.level)
  return features.all('spanAttributes').reduce<Attributes>((all, more) => ({ ...all, ...more(span) }), {
    ...attributes,
    tabindex: active >= span.first && active <= span.last ? 0 : -1,
    'data-covers': drawnUnder(span)
      .map(({ index }) => index + 1)
      .join(' '),
  })
}

const contentOf = (span: HeaderSpan) => features.all('spanContent').map((render) => render(span))

/** A column's header takes the rows where it has no group. Its text stays where it was. */
function reachUp({ groups }: GridColumn): Attributes | undefined {
  const rows = depth.value - groups.length
  return rows > 0 ? { 'data-tall': '', style: { '--_rows-above': rows } } : undefined
}

features.add({
  ...useGroupFocus(grid),
  spanAt: (place) =>
    place.section === section ? spanOver(places.value.all, place.column, place.index) : undefined,
})
// Not on a server: a browser hydrates the columns' headers before it has this code.
onMounted(() => features.add({ headerAttributes: reachUp }))
</script>

<template>
  <div>
    <div
      v-for="(cells, level) in levels"
      :key="level"
      class="wn-grid-row"
      :style="{ '--_start-width': `${places.startWidth}px` }"
      v-bind="sections.rowAttributes(section, level)"
    >
      <div
        v-for="cell in drawn(cells)"
        :key="cell.key"
        class="wn-grid-cell"
        role="columnheader"
        v-bind="attributesOf(cell)"
      >
        <span class="wn-grid-text">
          <SlotContent
            v-if="cell.group.slots?.header"
            :content="cell.group.slots.header"
            :scope="{ header: cell.group.header, columns: cell.span.columns }"
          />
          <template v-else>{{ cell.group.header }}</template>
        </span>
        <SlotContent :content="() => contentOf(cell.span)" />
      </div>
    </div>
  </div>
</template>
