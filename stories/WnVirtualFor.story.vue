<script setup lang="ts">
import { computed, reactive, ref, shallowRef } from 'vue'
import { WnVirtualFor, type ScrollAlign, type VirtualState, type WnVirtualForMethods } from 'vue-winnow'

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

const numbers = (length: number, from = 0) => Array.from({ length }, (_, at) => from + at + 1)
const items = computed(() => numbers(controls.count))
const hundred = numbers(100)
const list = ref<WnVirtualForMethods>()

const chunk = shallowRef({ start: 0, items: [] as number[] })
let request: ReturnType<typeof setTimeout>
function load({ startIndex, chunkSize }: VirtualState) {
  clearTimeout(request)
  request = setTimeout(
    () => (chunk.value = { start: startIndex, items: numbers(chunkSize, startIndex) }),
    300,
  )
}

const active = ref(0)
const listbox = ref<WnVirtualForMethods>()
function activate(index: number) {
  active.value = Math.max(0, Math.min(index, items.value.length - 1))
  listbox.value?.scrollTo(active.value, { align: 'nearest' })
}
const optionAttrs = (_: number, index: number) => ({
  id: `option-${index}`,
  'aria-selected': index === active.value,
  onClick: () => activate(index),
})
</script>

<template>
  <Story title="WnVirtualFor">
    <Variant title="List">
      <div class="wn virtual-story">
        <button class="wn-button" @click="list?.scrollTo(controls.index, controls)">
          Scroll to index {{ controls.index }}
        </button>
        <WnVirtualFor
          ref="list"
          :key="`${controls.orientation} ${controls.measured}`"
          v-slot="{ item, index }"
          :items
          :orientation="controls.orientation"
          :item-size="controls.measured ? { estimate: controls.itemSize } : controls.itemSize"
          :container-size="controls.containerSize"
          :overscan="controls.overscan"
          aria-label="Numbers"
        >
          <p
            :style="
              controls.measured && {
                [controls.orientation === 'vertical' ? 'paddingBlock' : 'paddingInline']:
                  `${8 + (index % 5) * 8}px`,
              }
            "
          >
            {{ item }}
          </p>
        </WnVirtualFor>
      </div>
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
      <div class="wn virtual-story">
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
            ><p>{{ item }}</p></template
          >
          <template #placeholder><p>Loading…</p></template>
        </WnVirtualFor>
      </div>
    </Variant>

    <Variant title="Two-way">
      <div class="wn virtual-story">
        <WnVirtualFor
          v-slot="{ item: row }"
          :items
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
            <p>{{ row * column }}</p>
          </WnVirtualFor>
        </WnVirtualFor>
      </div>
    </Variant>

    <Variant title="Listbox">
      <div class="wn virtual-story">
        <WnVirtualFor
          ref="listbox"
          v-slot="{ item }"
          :items
          :item-size="40"
          :container-size="360"
          role="listbox"
          item-role="option"
          :item-attrs="optionAttrs"
          :keep-mounted="[active]"
          :aria-activedescendant="`option-${active}`"
          aria-label="Numbers"
          @keydown.down.prevent="activate(active + 1)"
          @keydown.up.prevent="activate(active - 1)"
          @keydown.home.prevent="activate(0)"
          @keydown.end.prevent="activate(Infinity)"
        >
          <p>{{ item }}</p>
        </WnVirtualFor>
      </div>
    </Variant>
  </Story>
</template>

<style>
.virtual-story {
  display: grid;
  justify-items: start;
  gap: 8px;
  padding: 8px;
  background: var(--_surface);
  color: var(--_text);
}

.virtual-story p {
  box-sizing: border-box;
  height: 100%;
  margin: 0;
  padding: 10px;
  box-shadow: inset -1px -1px var(--_border);
}

.virtual-story [aria-selected='true'] {
  background: var(--_accent-soft);
}
</style>
