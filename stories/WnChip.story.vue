<script setup lang="ts">
import { logEvent } from 'histoire/client'
import { shallowRef } from 'vue'
import { WnChip, WnChipsArea, type Key, type WnChipProps } from 'vue-winnow'
import {
  choice,
  displayDensity,
  flag,
  length,
  model,
  PropControls,
  propsOf,
  text,
  useControls,
} from './controls'

const label = shallowRef('Accessibility')
const chip = useControls<WnChipProps>({
  selectable: flag(true),
  selected: model(flag()),
  removable: flag(true),
  disabled: flag(),
  variant: choice(undefined, 'primary', 'success', 'warning', 'danger'),
  color: text(''),
  displayDensity: displayDensity(),
  minWidth: length(),
  maxWidth: length(240),
  minHeight: length(),
  maxHeight: length(),
})
const member = useControls<WnChipProps>({ id: choice('bugs', 'defects'), draggable: flag(true) })
const selection = shallowRef<Key[]>(['bugs'])
const variants = ['primary', 'success', 'warning', 'danger'] as const
</script>

<template>
  <Story title="WnChip">
    <Variant title="Props">
      <WnChip v-bind="propsOf(chip)" @remove="logEvent('remove', { id: $event.id })">{{ label }}</WnChip>
      <template #controls>
        <HstText v-model="label" title="Label" />
        <PropControls :of="chip" />
      </template>
    </Variant>
    <Variant title="In an area">
      <div class="story-stack">
        <WnChipsArea v-model:selection="selection" aria-label="Topics">
          <WnChip v-bind="propsOf(member)" selectable>Bugs</WnChip>
          <WnChip id="docs" selectable draggable>Docs</WnChip>
        </WnChipsArea>
        <div>Selected ids: {{ selection.join(', ') }}</div>
      </div>
      <template #controls><PropControls title="The Bugs chip" :of="member" /></template>
    </Variant>
    <Variant title="Variants and colours">
      <div class="story-row">
        <WnChip v-for="variant in variants" :key="variant" :variant selectable>{{ variant }}</WnChip>
        <WnChip v-for="color in ['gold', 'teal', 'navy']" :key="color" :color selectable>{{ color }}</WnChip>
      </div>
    </Variant>
    <Variant title="Slots">
      <WnChip selectable selected removable>
        <template #select-icon>★</template>
        <template #prefix>#</template>
        releases
        <template #suffix>12</template>
        <template #remove-icon>−</template>
      </WnChip>
    </Variant>
  </Story>
</template>
