<script setup lang="ts">
import { shallowRef } from 'vue'
import { typedColumn, typedGrid, type GroupPath, type GroupRule } from 'vue-winnow'
import { WnCellRange, WnContextMenu, WnGrouping } from 'vue-winnow'
import PageFrame from '../../shell/PageFrame.vue'
import { loadFilms, type Film } from './films'
import './overview.css'

const [Grid, Column] = [typedGrid<Film>(), typedColumn<Film>()]
const films = shallowRef(await loadFilms())

const groupBy = shallowRef<GroupRule[]>([
  { field: 'director', direction: 'desc', sortBy: { field: 'gross', summary: 'sum' } },
])
const open = shallowRef<GroupPath[]>([['James Cameron']])

const oneDecimal = { minimumFractionDigits: 1, maximumFractionDigits: 1 }
const dollars = { currency: 'USD', notation: 'compact', maximumSignificantDigits: 3 } as const
const returnOf = ({ gross, budget }: Film) => gross / budget - 1
</script>

<template>
  <PageFrame
    title="Overview"
    lead="Films by director. Search, filter, drag a header into the bar, edit a cell, right-click, or export to Excel."
    :credits="['vega']"
  >
    <template #controls
      ><a class="wn-button" data-variant="primary" href="#/csv">Try your own CSV</a></template
    >
    <Grid
      v-model:data="films"
      primary-key="id"
      aria-label="Films by director"
      :sorting="[{ field: 'gross', direction: 'desc' }]"
      :column-defaults="{ sortable: true, resizable: true, movable: true, editable: true }"
      row-selection="multiple"
      filter-mode="excelStyleFilter"
      allow-filtering
      allow-advanced-filtering
      allow-search
      allow-column-chooser
      allow-export="films.csv"
      :export-formats="['xlsx', 'csv']"
    >
      <Column field="title" header="Title" data-type="string" :min-width="200" />
      <Column field="director" header="Director" data-type="string" hidden />
      <Column field="genre" header="Genre" data-type="string" :width="144">
        <template #cell="{ text }">
          <span v-if="text" class="genre" :data-genre="text">{{ text }}</span>
        </template>
      </Column>
      <Column field="released" header="Released" data-type="date" :width="124" />
      <Column
        field="rating"
        header="Rating"
        data-type="number"
        :format="oneDecimal"
        :width="132"
        :summaries="['average']"
      >
        <template #cell="{ value, text }">
          <span class="rating" :style="{ '--rating': value }" />{{ text }}
        </template>
      </Column>
      <Column
        field="budget"
        header="Budget"
        data-type="currency"
        :format="dollars"
        :width="120"
        :summaries="['sum']"
      />
      <Column
        field="gross"
        header="Box office"
        data-type="currency"
        :format="dollars"
        :width="144"
        :summaries="['sum']"
      />
      <Column
        field="return"
        header="Return"
        data-type="percent"
        :value="returnOf"
        :format="{ signDisplay: 'exceptZero', maximumFractionDigits: 0 }"
        :cell-class="(_, film) => (returnOf(film) < 0 ? 'loss' : 'profit')"
        :editable="false"
        :width="104"
      />
      <WnGrouping v-model="groupBy" v-model:open="open" />
      <WnCellRange />
      <WnContextMenu />
    </Grid>
  </PageFrame>
</template>
