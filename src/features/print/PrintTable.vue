<script setup lang="ts">
import { SlotContent } from '../../components/common/SlotContent'
import type { Printout } from './printout'

defineProps<{ printout: Printout }>()
</script>

<template>
  <table>
    <thead>
      <tr v-for="(headers, level) in printout.headers" :key="level" class="wn-grid-row" data-section="header">
        <th
          v-for="({ attributes, text, slot, scope }, place) in headers"
          :key="place"
          class="wn-grid-cell"
          v-bind="attributes"
        >
          <SlotContent :content="slot" :scope>{{ text }}</SlotContent>
        </th>
      </tr>
    </thead>
    <tbody>
      <template v-for="(line, index) in printout.lines" :key="index">
        <tr v-if="typeof line === 'string'" class="wn-grid-row">
          <td class="wn-grid-cell wn-grid-print-notice" :colspan="printout.columns.length">{{ line }}</td>
        </tr>
        <tr v-else-if="'totalsOf' in line" class="wn-grid-row" data-kind="group">
          <td
            v-for="({ column, attributes }, place) in printout.columns"
            :key="place"
            class="wn-grid-cell"
            v-bind="attributes"
          >
            <div v-if="!place" class="wn-grid-print-group" :style="{ '--_depth': line.depth }">
              {{ line.text }}
            </div>
            <div v-for="({ label, text }, at) in line.totalsOf(column)" :key="at">
              {{ label }} <b>{{ text ?? '—' }}</b>
            </div>
          </td>
        </tr>
        <tr v-else class="wn-grid-row" v-bind="line.attributes">
          <td
            v-for="({ attributes, slot, scope }, place) in line.cells"
            :key="place"
            class="wn-grid-cell"
            v-bind="attributes"
          >
            <SlotContent v-if="slot" :content="slot" :scope />
            <template v-else>{{ scope.text }}</template>
          </td>
        </tr>
      </template>
      <!-- Not in a `tfoot`, which would be on every page. -->
      <tr
        v-if="printout.columns.some(({ totals }) => totals.length)"
        class="wn-grid-row"
        data-section="summary"
      >
        <td
          v-for="{ column, attributes, totals } in printout.columns"
          :key="column.field"
          class="wn-grid-cell"
          v-bind="attributes"
        >
          <div v-for="({ label, text }, line) in totals" :key="line">
            {{ label }} <b>{{ text ?? '—' }}</b>
          </div>
        </td>
      </tr>
    </tbody>
  </table>
</template>
