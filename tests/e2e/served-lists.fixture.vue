<script lang="ts">
import { createSSRApp } from 'vue'

export const createApp = createSSRApp
</script>

<script setup lang="ts">
import { WnVirtualFor } from 'vue-winnow'

const items = Array.from({ length: 1000 }, (_, index) => index)
</script>

<template>
  <WnVirtualFor id="measured" v-slot="{ item }" :items :container-size="200">Item {{ item }}</WnVirtualFor>
  <WnVirtualFor v-slot="{ item: row }" :items :item-size="30">
    <WnVirtualFor v-slot="{ item }" orientation="horizontal" scroll-container="parent" :items :item-size="90">
      {{ row }}:{{ item }}
    </WnVirtualFor>
  </WnVirtualFor>
  <WnVirtualFor :total-item-count="1e7" :item-size="30" scroll-container="window">
    <template #header>Header</template>
    <template #placeholder>Loading</template>
  </WnVirtualFor>
</template>
