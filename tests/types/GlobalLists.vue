<script setup lang="ts">
import { ref } from 'vue'
import type { FilterGroup, Key } from 'vue-winnow'
import { columns, films, is, type Film } from './films'

const tags = ref(films)
const picked = ref<Key[]>([])
const filter = ref<FilterGroup>()
const [isFilm, isKey, isNumber] = [is<Film>(), is<Key>(), is<number>()]
</script>

<template>
  <WnChipsArea v-model="tags" v-model:selection="picked" item-key="id" @reorder="isKey($event.order[0]!)">
    <template #item="{ item }">
      <WnChip :id="item.id" selectable removable draggable @remove="isKey($event.id)">
        {{ isFilm(item) }}
        <!-- @vue-expect-error a film has no name -->
        {{ item.name }}
      </WnChip>
    </template>
  </WnChipsArea>
  <WnVirtualFor v-slot="{ item, index }" :items="films" item-key="id" :item-size="48" :container-size="500">
    {{ isNumber(index) }} {{ isFilm(item) }}
    <!-- @vue-expect-error a film has no name -->
    {{ item.name }}
  </WnVirtualFor>
  <WnAdvancedFilter v-model="filter" :data="films" :columns />

  <!-- @vue-expect-error not a variant -->
  <WnChip variant="purple" />
  <!-- @vue-expect-error not a field of the event -->
  <WnChip @remove="$event.index" />
  <!-- @vue-expect-error not a key of a film -->
  <WnVirtualFor :items="films" item-key="name" />
  <!-- @vue-expect-error not a filter tree -->
  <WnAdvancedFilter model-value="title" />
</template>
