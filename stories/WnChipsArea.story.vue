<script setup lang="ts">
import { logEvent } from 'histoire/client'
import { reactive } from 'vue'
import { WnChip, WnChipsArea, type WnChipsAreaProps } from 'vue-winnow'

const area = reactive<
  Pick<WnChipsAreaProps<string>, 'orientation' | 'selectionMode' | 'displayDensity'> & {
    width: number
    height: number
  }
>({
  orientation: 'horizontal',
  selectionMode: 'multiple',
  displayDensity: 'comfortable',
  width: 360,
  height: 240,
})
const chip = reactive({ draggable: true, selectable: true, removable: false })
const lists = reactive({ topics: ['Bugs', 'Features', 'Docs', 'Performance', 'Accessibility', 'Releases'] })
const columns = reactive({ Shown: ['Title', 'Director', 'Year'], Hidden: ['Budget'] })
</script>

<template>
  <Story title="WnChipsArea">
    <Variant title="Props">
      <WnChipsArea
        v-model="lists.topics"
        v-bind="area"
        aria-label="Topics"
        @reorder="logEvent('reorder', { order: $event.order })"
        @selection-change="logEvent('selectionChange', { selection: $event.selection })"
      >
        <template #item="{ item, index }">
          <WnChip v-bind="chip" @remove="lists.topics.splice(index, 1)">{{ item }}</WnChip>
        </template>
      </WnChipsArea>
      <template #controls>
        <HstSelect v-model="area.orientation" title="orientation" :options="['horizontal', 'vertical']" />
        <HstSelect v-model="area.selectionMode" title="selectionMode" :options="['single', 'multiple']" />
        <HstSelect
          v-model="area.displayDensity"
          title="displayDensity"
          :options="['comfortable', 'cosy', 'compact']"
        />
        <HstNumber v-model="area.width" title="width" />
        <HstNumber v-model="area.height" title="height" />
        <HstCheckbox v-for="(_, name) in chip" :key="name" v-model="chip[name]" :title="`Chips: ${name}`" />
      </template>
    </Variant>
    <Variant title="Children with connectors">
      <WnChipsArea aria-label="Steps">
        <WnChip v-for="step in ['Lint', 'Test', 'Build', 'Publish']" :key="step" draggable>
          {{ step }}
          <template #suffix-connector>then</template>
        </WnChip>
      </WnChipsArea>
    </Variant>
    <Variant title="Two areas of one group">
      <div v-for="(_, name) in columns" :key="name" class="story-stack story-panel">
        <div>{{ name }}</div>
        <WnChipsArea v-model="columns[name]" group="columns" :aria-label="name">
          <template #item="{ item }"
            ><WnChip draggable>{{ item }}</WnChip></template
          >
        </WnChipsArea>
      </div>
    </Variant>
  </Story>
</template>
