<script setup lang="ts">
import { logEvent } from 'histoire/client'
import { reactive } from 'vue'
import { WnChip, WnChipsArea, type Key, type WnChipProps, type WnChipsAreaProps } from 'vue-winnow'
import {
  choice,
  displayDensity,
  flag,
  json,
  length,
  model,
  presets,
  PropControls,
  propsOf,
  storeId,
  useControls,
} from './controls'

interface Topic {
  id: number
  name: string
}

const topics = ['Bugs', 'Features', 'Docs', 'Performance', 'Accessibility', 'Releases'].map((name, at) => ({
  id: at + 1,
  name,
}))
const area = useControls<WnChipsAreaProps<Topic>>({
  orientation: choice('horizontal', 'vertical'),
  displayDensity: displayDensity(),
  width: length(360),
  height: length(240),
  selectionMode: choice('multiple', 'single'),
  selection: model(json<Key[]>([], 'an array of keys')),
  itemKey: presets({ id: 'id', name: 'name', 'a function': ({ id }: Topic) => `topic-${id}` }),
  modelValue: model(json(topics, 'an array of objects')),
})
const chips = useControls<WnChipProps>({ draggable: flag(true), selectable: flag(true), removable: flag() })
function remove(topic: Topic) {
  area.modelValue = JSON.stringify(propsOf(area).modelValue!.filter((other) => other !== topic))
}

const steps = useControls<WnChipsAreaProps<never>>({ storeId: storeId() })

const columns = reactive({ Shown: ['Title', 'Director', 'Year'], Hidden: ['Budget'] })
const hidden = useControls<Pick<WnChipsAreaProps<string>, 'group' | 'accepts' | 'copy'>>({
  group: choice('columns', 'other', undefined),
  accepts: presets({ 'any chip': undefined, 'all but Title': ({ id }: { id: Key }) => id !== 'Title' }),
  copy: flag(),
})
</script>

<template>
  <Story title="WnChipsArea">
    <Variant title="Props">
      <WnChipsArea
        v-bind="propsOf(area)"
        aria-label="Topics"
        @reorder="logEvent('reorder', { order: $event.order })"
        @selection-change="logEvent('selectionChange', { selection: $event.selection })"
      >
        <template #item="{ item }">
          <WnChip v-bind="propsOf(chips)" @remove="remove(item)">{{ item.name }}</WnChip>
        </template>
      </WnChipsArea>
      <template #controls>
        <PropControls :of="area" />
        <PropControls title="Its chips" :of="chips" />
      </template>
    </Variant>
    <Variant title="Children with connectors">
      <WnChipsArea :key="`${steps.storeId}`" v-bind="propsOf(steps)" aria-label="Steps">
        <WnChip
          v-for="step in ['Lint', 'Test', 'Build', 'Publish']"
          :id="step"
          :key="step"
          draggable
          selectable
        >
          {{ step }}
          <template #suffix-connector>then</template>
        </WnChip>
      </WnChipsArea>
      <template #controls
        ><PropControls title="Each store keeps its order and selection" :of="steps"
      /></template>
    </Variant>
    <Variant title="Two areas of one group">
      <div v-for="(_, name) in columns" :key="name" class="story-stack story-panel">
        <div>{{ name }}</div>
        <WnChipsArea
          v-model="columns[name]"
          v-bind="name === 'Hidden' ? propsOf(hidden) : { group: 'columns' }"
          :aria-label="name"
        >
          <template #item="{ item }"
            ><WnChip draggable>{{ item }}</WnChip></template
          >
        </WnChipsArea>
      </div>
      <template #controls><PropControls title="The Hidden area" :of="hidden" /></template>
    </Variant>
  </Story>
</template>
