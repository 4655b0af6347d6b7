<script setup lang="ts">
import { WnColumn, WnGrid, WnRowDetail, type Key, type WnRowDetailProps } from 'vue-winnow'
import { json, model, PropControls, propsOf, useControls } from './controls'
import { planets } from './planets'

const rows = planets()
const kinds = [...new Set(rows.map(({ kind }) => kind))].map((kind) => ({ kind }))
const detail = useControls<WnRowDetailProps>({ open: model(json<Key[]>(['Venus'], 'an array of keys')) })
</script>

<template>
  <Story title="WnRowDetail">
    <Variant title="Props">
      <WnGrid :data="rows" primary-key="name" :height="520" aria-label="Planets">
        <WnColumn field="name" header="Planet" sortable />
        <WnColumn field="kind" header="Kind" sortable />
        <WnRowDetail v-slot="{ row, close }" v-bind="propsOf(detail)">
          A year on {{ row.name }} lasts {{ row.year }} days.
          <button type="button" class="wn-button" @click="close">Close</button>
        </WnRowDetail>
      </WnGrid>
      <template #controls><PropControls :of="detail" /></template>
    </Variant>
    <Variant title="A nested grid">
      <WnGrid :data="kinds" primary-key="kind" :height="520" aria-label="Kinds of planet">
        <WnColumn field="kind" header="Kind" />
        <WnRowDetail v-slot="{ key }" :open="['Rocky']">
          <WnGrid
            :data="rows.filter(({ kind }) => kind === key)"
            :height="200"
            :aria-label="`${key} planets`"
          >
            <WnColumn field="name" header="Planet" sortable />
            <WnColumn field="diameter" header="Diameter (km)" sortable />
          </WnGrid>
        </WnRowDetail>
      </WnGrid>
    </Variant>
  </Story>
</template>
