<script setup lang="ts">
import LivePrices from './demos/LivePrices.vue'
</script>

<template>
  <Story title="WnCellFlash">
    <Variant title="Live rows"><LivePrices /></Variant>
    <Variant title="In groups"><LivePrices is-grouped /></Variant>
  </Story>
</template>
