<!-- eslint-disable vue/multi-word-component-names -- the name is the route -->
<script setup lang="ts">
const tags = ref(['Red', 'Blue'])
</script>

<template>
  <WnChipsArea v-model="tags" aria-label="Tags">
    <template #item="{ item }">
      <WnChip :id="item" removable draggable @remove="tags = tags.filter((tag) => tag !== item)">{{
        item
      }}</WnChip>
    </template>
  </WnChipsArea>
</template>
