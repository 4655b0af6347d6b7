<script setup lang="ts">
defineProps<{ title: string; code: string }>()

const indentOf = (line: string) => line.search(/\S|$/) + 2
</script>

<template>
  <section class="card code-panel">
    <h2>{{ title }}</h2>
    <slot />
    <pre tabindex="0" role="group" :aria-label="title" dir="ltr"><span
      v-for="(line, index) in code.split(/(?<=\n)/)"
      :key="index"
      :style="{ '--indent': `${indentOf(line)}ch` }"
    >{{ line }}</span></pre>
  </section>
</template>
