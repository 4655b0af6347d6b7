<script setup lang="ts">
import type { Choices } from './types'

const { used = {} } = defineProps<{ used?: Choices }>()
const choices = defineModel<Choices>({ required: true })

const lists: { name: keyof Choices; label: string; options: Record<string, string> }[] = [
  {
    name: 'encoding',
    label: 'Encoding',
    options: {
      'utf-8': 'UTF-8',
      'utf-16le': 'UTF-16 LE',
      'utf-16be': 'UTF-16 BE',
      'windows-1252': 'Windows-1252',
      'windows-1250': 'Windows-1250',
      'windows-1251': 'Windows-1251',
      'windows-1256': 'Windows-1256',
      macintosh: 'Mac Roman',
      shift_jis: 'Shift JIS',
      gb18030: 'GB 18030',
      'euc-kr': 'EUC-KR',
    },
  },
  {
    name: 'separator',
    label: 'Separator',
    options: { ',': 'Comma', ';': 'Semicolon', '\t': 'Tab', '|': 'Bar', ' ': 'Space' },
  },
  { name: 'decimalMark', label: 'Decimal mark', options: { '.': 'Point', ',': 'Comma' } },
  {
    name: 'dateOrder',
    label: 'Order of dates',
    options: { dayFirst: 'Day first', monthFirst: 'Month first' },
  },
]

function choose(name: keyof Choices, { target }: Event): void {
  const { value } = target as HTMLInputElement
  choices.value = {
    ...choices.value,
    [name]: !value ? undefined : name === 'headerLine' ? Number(value) : value,
  }
}
</script>

<template>
  <div class="csv-choices">
    <label v-for="{ name, label, options } in lists" :key="name">
      {{ label }}
      <select class="wn-input" :value="choices[name] ?? ''" @change="choose(name, $event)">
        <option value="">{{ (!choices[name] && options[used[name] ?? '']) || 'Automatic' }}</option>
        <option v-for="(text, value) in options" :key="value" :value>{{ text }}</option>
      </select>
    </label>
    <label>
      Header’s line (0 for none)
      <input
        class="wn-input"
        type="number"
        min="0"
        :value="choices.headerLine ?? used.headerLine"
        @change="choose('headerLine', $event)"
      />
    </label>
  </div>
</template>
