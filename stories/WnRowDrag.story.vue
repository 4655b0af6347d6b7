<script setup lang="ts">
import { shallowRef } from 'vue'
import { moveRows, WnColumn, WnGrid, WnRowDrag, WnTreeGrid } from 'vue-winnow'
import { planets } from './planets'

const rows = shallowRef(planets())
const tree = shallowRef([
  ...[...new Set(planets().map(({ kind }) => kind))].map((name) => ({ name, kind: null })),
  ...planets().map(({ name, kind }) => ({ name, kind })),
])
</script>

<template>
  <Story title="WnRowDrag">
    <Variant title="A grid">
      <WnGrid :data="rows" primary-key="name" row-selection="multiple" :height="420" aria-label="Planets">
        <WnColumn field="name" header="Planet" sortable />
        <WnColumn field="kind" header="Kind" sortable />
        <WnRowDrag @move="rows = moveRows(rows, $event, 'name')" />
      </WnGrid>
    </Variant>
    <Variant title="A tree">
      <WnTreeGrid
        :data="tree"
        primary-key="name"
        foreign-key="kind"
        :expansion-depth="1"
        :height="520"
        aria-label="Planets by kind"
      >
        <WnColumn field="name" header="Name" />
        <WnRowDrag @move="tree = moveRows(tree, $event, 'name', 'kind')" />
      </WnTreeGrid>
    </Variant>
  </Story>
</template>
