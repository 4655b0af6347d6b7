<script setup lang="ts">
import { computed } from 'vue'
import type { Field } from './use-controls'

const { field } = defineProps<{ field: Field }>()
// With `String` ahead of `Boolean` in the type, Vue leaves an empty field empty.
const setting = defineModel<string | number | boolean>({ required: true })

const isStructured = field.control.input === 'HstJson' || field.control.input === 'HstCheckboxList'
const shown = computed({
  get: () => (isStructured ? JSON.parse(String(setting.value)) : setting.value),
  set: (value) => (setting.value = isStructured ? JSON.stringify(value) : value),
})
const options = field.control.options && { options: field.control.options }
</script>

<template>
  <div class="story-control">
    <component :is="field.control.input" v-model="shown" v-bind="options" :title="field.name" />
    <p v-if="field.reading.value.problem" class="story-problem" role="alert">
      {{ field.reading.value.problem }}
    </p>
  </div>
</template>
