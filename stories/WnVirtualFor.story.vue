<script setup lang="ts">
import { reactive, shallowRef } from 'vue'
import { WnVirtualFor, type ScrollAlign, type VirtualState, type WnVirtualForProps } from 'vue-winnow'
import {
  choice,
  json,
  length,
  number,
  presets,
  PropControls,
  propsOf,
  remotes,
  useControls,
} from './controls'
import NumberList from './demos/NumberList.vue'
import NumberListbox from './demos/NumberListbox.vue'
import { numberRows, numbers, numberSource, type NumberRow } from './demos/numbers'
import { behind } from './demos/server'

const list = useControls<WnVirtualForProps<NumberRow>>({
  items: presets({
    get '100,000'() {
      return numberRows(100_000)
    },
    get '1,000,000'() {
      return numberRows(1_000_000)
    },
    five: numberRows(5),
    'five, reversed': numberRows(5).reverse(),
    none: [] as NumberRow[],
  }),
  remote: presets({
    'not set': undefined,
    ...remotes(behind(() => ({ latency: 300, fails: false }), numberSource(5000))),
  }),
  totalItemCount: number('', 0, 1e9),
  itemsOffset: number(0, 0, 1e9),
  itemKey: presets({
    'not set': undefined,
    number: 'number',
    'a function': (item: NumberRow) => item.hexadecimal,
  }),
  itemSize: presets({
    measured: { estimate: 64 },
    '40 px': 40,
    '120 px': 120,
    'a function': (_: NumberRow, index: number) => (index % 2 ? 120 : 60),
  }),
  containerSize: length(360),
  orientation: choice('vertical', 'horizontal'),
  scrollContainer: choice(undefined, 'window'),
  overscan: number(200, 0, 5000),
  keepMounted: json<number[]>([], 'an array of whole numbers'),
  role: choice('list', 'feed', 'group'),
  itemRole: choice('listitem', 'article', 'none'),
  itemAttrs: presets({
    'not set': undefined,
    stripes: (_: NumberRow, index: number) => ({ class: { 'story-stripe': index % 2 } }),
    tooltips: (item: NumberRow) => ({ title: item.hexadecimal }),
  }),
  storeId: choice(undefined, 'first', 'second'),
})
const target = reactive({ index: 50_000, align: 'start' as ScrollAlign, smooth: false })
const hundred = numbers(100)

const chunk = shallowRef({ start: 0, items: [] as number[] })
let request: ReturnType<typeof setTimeout>
function load({ startIndex, chunkSize }: VirtualState) {
  clearTimeout(request)
  request = setTimeout(
    () => (chunk.value = { start: startIndex, items: numbers(chunkSize, startIndex) }),
    300,
  )
}
</script>

<template>
  <Story title="WnVirtualFor">
    <Variant
      title="Props"
      source='<WnVirtualFor v-slot="{ item }" :items :container-size="360">{{ item.number }}</WnVirtualFor>'
    >
      <NumberList :list="propsOf(list)" v-bind="target" />
      <template #controls>
        <PropControls title="A tick lasts as long as its item’s element" :of="list" />
        <h3 class="story-heading">scrollTo</h3>
        <HstNumber v-model="target.index" title="index" />
        <HstSelect v-model="target.align" title="align" :options="['start', 'center', 'end', 'nearest']" />
        <HstCheckbox v-model="target.smooth" title="smooth" />
      </template>
    </Variant>
    <Variant title="Loaded by range">
      <WnVirtualFor
        :items="chunk.items"
        :items-offset="chunk.start"
        :total-item-count="10_000_000"
        :item-size="40"
        :container-size="360"
        aria-label="Numbers"
        @chunk-preload="load"
      >
        <template #default="{ item }"
          ><div class="story-cell">{{ item }}</div></template
        >
        <template #placeholder><div class="story-cell">Loading…</div></template>
      </WnVirtualFor>
    </Variant>
    <Variant title="Two-way">
      <WnVirtualFor
        v-slot="{ item: row }"
        :items="hundred"
        :item-size="40"
        :container-size="360"
        role="table"
        item-role="row"
        aria-label="Products"
      >
        <WnVirtualFor
          v-slot="{ item: column }"
          orientation="horizontal"
          scroll-container="parent"
          :items="hundred"
          :item-size="110"
          role="none"
          item-role="cell"
        >
          <div class="story-cell">{{ row * column }}</div>
        </WnVirtualFor>
      </WnVirtualFor>
    </Variant>
    <Variant title="Listbox"><NumberListbox /></Variant>
  </Story>
</template>
