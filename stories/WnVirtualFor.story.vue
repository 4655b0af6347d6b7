<script setup lang="ts">
import { reactive, shallowRef } from 'vue'
import { WnVirtualFor, type ScrollAlign, type VirtualState } from 'vue-winnow'
import NumberList from './demos/NumberList.vue'
import NumberListbox from './demos/NumberListbox.vue'
import { numbers } from './demos/numbers'

const controls = reactive({
  count: 100_000,
  orientation: 'vertical' as 'vertical' | 'horizontal',
  measured: true,
  itemSize: 64,
  containerSize: 360,
  overscan: 200,
  index: 50_000,
  align: 'start' as ScrollAlign,
  smooth: false,
})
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
    <Variant title="Props">
      <NumberList v-bind="controls" />
      <template #controls>
        <HstSlider v-model="controls.count" title="Items" :min="0" :max="1_000_000" :step="1000" />
        <HstSelect v-model="controls.orientation" title="orientation" :options="['vertical', 'horizontal']" />
        <HstCheckbox v-model="controls.measured" title="Measure items" />
        <HstSlider v-model="controls.itemSize" title="itemSize" :min="24" :max="200" />
        <HstSlider v-model="controls.containerSize" title="containerSize" :min="100" :max="800" />
        <HstSlider v-model="controls.overscan" title="overscan" :min="0" :max="1000" />
        <HstNumber v-model="controls.index" title="scrollTo: index" />
        <HstSelect
          v-model="controls.align"
          title="scrollTo: align"
          :options="['start', 'center', 'end', 'nearest']"
        />
        <HstCheckbox v-model="controls.smooth" title="scrollTo: smooth" />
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
