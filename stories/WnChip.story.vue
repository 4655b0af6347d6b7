<script setup lang="ts">
import { logEvent } from 'histoire/client'
import { reactive } from 'vue'
import { WnChip, type WnChipProps } from 'vue-winnow'

const state = reactive<WnChipProps & { label: string }>({
  label: 'Accessibility',
  selectable: true,
  selected: false,
  removable: true,
  disabled: false,
  displayDensity: 'comfortable',
  minWidth: 0,
  maxWidth: 240,
})
const variants = ['primary', 'success', 'warning', 'danger'] as const
</script>

<template>
  <Story title="WnChip">
    <Variant title="Props">
      <WnChip
        v-model:selected="state.selected"
        :selectable="state.selectable"
        :removable="state.removable"
        :disabled="state.disabled"
        :variant="state.variant"
        :color="state.color"
        :display-density="state.displayDensity"
        :min-width="state.minWidth"
        :max-width="state.maxWidth"
        @remove="logEvent('remove', { id: $event.id })"
        >{{ state.label }}</WnChip
      >
      <template #controls>
        <HstText v-model="state.label" title="Label" />
        <HstCheckbox v-model="state.selectable" title="selectable" />
        <HstCheckbox v-model="state.selected" title="selected" />
        <HstCheckbox v-model="state.removable" title="removable" />
        <HstCheckbox v-model="state.disabled" title="disabled" />
        <HstSelect
          v-model="state.variant"
          title="variant"
          :options="[
            { label: 'none', value: undefined },
            ...variants.map((value) => ({ label: value, value })),
          ]"
        />
        <HstText v-model="state.color" title="color" />
        <HstSelect
          v-model="state.displayDensity"
          title="displayDensity"
          :options="['comfortable', 'cosy', 'compact']"
        />
        <HstNumber v-model="state.minWidth as number" title="minWidth" />
        <HstNumber v-model="state.maxWidth as number" title="maxWidth" />
      </template>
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
