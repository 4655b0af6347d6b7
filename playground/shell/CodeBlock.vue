<script setup lang="ts">
import { computed } from 'vue'
import { highlight, type Token } from './highlight'

const { code } = defineProps<{ label: string; code: string }>()

const lines = computed(() => highlight(code.trimEnd()))
const indentOf = ([first]: Token[]) => (first?.text.search(/\S|$/) ?? 0) + 2
</script>

<template>
  <pre class="code" tabindex="0" role="group" :aria-label="label" dir="ltr"><span
    v-for="(line, index) in lines"
    :key="index"
    :style="{ '--indent': `${indentOf(line)}ch` }"
  ><span v-for="({ text, kind }, at) in line" :key="at" :data-token="kind">{{ text }}</span>{{ '\n' }}</span></pre>
</template>

<style>
.code {
  flex: 1;
  margin: 0;
  overflow: auto;
  font:
    12px/1.55 ui-monospace,
    monospace;
  overflow-wrap: anywhere;
  white-space: pre-wrap;
}

/* A wrapped line hangs under its own start. */
.code > span {
  display: block;
  padding-left: var(--indent);
  text-indent: calc(-1 * var(--indent));
}

.code [data-token='comment'] {
  color: var(--_muted);
  font-style: italic;
}

.code [data-token='string'] {
  color: var(--_success);
}

.code [data-token='tag'] {
  color: var(--_accent);
}

.code [data-token='keyword'] {
  color: var(--_warning);
}
</style>
