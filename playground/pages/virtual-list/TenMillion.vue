<script setup lang="ts">
import { useDebounceFn } from '@vueuse/core'
import { ref, shallowRef } from 'vue'
import { WnVirtualFor, type VirtualState, type WnVirtualForMethods } from 'vue-winnow'

const TOTAL = 10_000_000
const MARGIN = 100

function factorsOf(number: number): number[] {
  for (let factor = 2; factor * factor <= number; factor++) {
    if (number % factor === 0) return [factor, ...factorsOf(number / factor)]
  }
  return [number]
}

const chunk = shallowRef({ start: 0, items: [] as number[][] })

// The delay stands in for a server.
const load = useDebounceFn(
  ({ startIndex, chunkSize }: VirtualState) => {
    const start = Math.max(0, startIndex - MARGIN)
    chunk.value = {
      start,
      items: Array.from({ length: chunkSize + 2 * MARGIN }, (_, at) => factorsOf(start + at + 1)),
    }
  },
  150,
  { maxWait: 400 },
)

const list = ref<WnVirtualForMethods>()
const wanted = ref(TOTAL)
</script>

<template>
  <section>
    <form class="list-bar" @submit.prevent="list?.scrollTo(wanted - 1)">
      <input
        v-model="wanted"
        class="wn-input"
        type="number"
        min="1"
        :max="TOTAL"
        required
        aria-label="Number"
      />
      <button class="wn-button">Go to number</button>
    </form>
    <WnVirtualFor
      ref="list"
      :items="chunk.items"
      :items-offset="chunk.start"
      :total-item-count="TOTAL"
      :item-size="44"
      aria-label="Numbers and their factors"
      @chunk-preload="load"
    >
      <template #default="{ item, index }">
        <div class="number">
          <strong>{{ (index + 1).toLocaleString() }}</strong>
          <span v-if="index && item.length === 1" class="list-tag">Prime</span>
          <span v-else>{{ item.join(' × ') }}</span>
        </div>
      </template>
      <template #placeholder="{ index }">
        <div class="number">
          <strong>{{ (index + 1).toLocaleString() }}</strong><i />
        </div>
      </template>
    </WnVirtualFor>
  </section>
</template>
