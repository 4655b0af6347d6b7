<script setup lang="ts">
import { ref, useId, useTemplateRef } from 'vue'
import { WnChip, WnChipsArea } from 'vue-winnow'

defineProps<{ label: string }>()
const addresses = defineModel<string[]>({ required: true })

const id = useId()
const area = useTemplateRef('area')
const draft = ref('')
const problem = ref('')
const isAddress = (text: string) => /^[^@]+@[^@.]+(\.[^@.]+)+$/.test(text)

/** What is not an address stays in the field, to be corrected. */
function addDraft() {
  const parts = draft.value.split(/[\s,;]+/).filter(Boolean)
  const rejected = parts.filter((part) => !isAddress(part))
  addresses.value = [...new Set([...addresses.value, ...parts.filter(isAddress)])]
  draft.value = rejected.join(', ')
  problem.value = rejected.length ? `“${rejected[0]}” is not an email address.` : ''
}

function onKeydown(event: KeyboardEvent) {
  if (event.isComposing) return
  if (['Enter', ',', ';'].includes(event.key)) addDraft()
  else if (event.key === 'Backspace' && !draft.value) area.value?.focus(addresses.value.at(-1))
  else return
  event.preventDefault()
}

function remove(address: string) {
  addresses.value = addresses.value.filter((other) => other !== address)
}
</script>

<template>
  <div class="recipients">
    <label :for="id">{{ label }}</label>
    <WnChipsArea ref="area" v-model="addresses" group="recipients" :aria-label="`${label} recipients`">
      <template #item="{ item }">
        <WnChip draggable removable @remove="remove(item)">
          <template #prefix
            ><span class="initial" aria-hidden="true">{{ item[0] }}</span></template
          >
          {{ item }}
        </WnChip>
      </template>
      <template #append>
        <input
          :id
          v-model="draft"
          inputmode="email"
          autocomplete="off"
          autocapitalize="off"
          placeholder="Add an address"
          :aria-invalid="!!problem"
          :aria-describedby="`${id}-problem`"
          @keydown="onKeydown"
          @input="problem = ''"
          @blur="addDraft"
        />
      </template>
    </WnChipsArea>
    <div :id="`${id}-problem`" class="wn-error" role="alert">{{ problem }}</div>
  </div>
</template>
