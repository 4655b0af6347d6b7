<script setup lang="ts" generic="Row extends object">
import { computed } from 'vue'
import { bindModel } from '../../composables/bind-model'
import { useDefaultFont } from '../../composables/use-default-font'
import { useMessages } from '../../composables/use-messages'
import { useStores } from '../../composables/use-stores'
import { advancedMessages } from '../../locale/en/advanced'
import { cloneJson } from '../../query/json'
import { emptyTree } from '../../query/tree'
import { useFilterTreeStore } from '../../stores/filter-tree'
import FilterEditor from './FilterEditor.vue'
import { useLiveGrid } from './live-grids'
import { gridSubject } from './subject'
import type { WnAdvancedFilterEmits, WnAdvancedFilterProps } from './types'
import { useOwnSubject } from './use-own-subject'

const props = defineProps<WnAdvancedFilterProps<Row>>()
const emit = defineEmits<WnAdvancedFilterEmits>()

const { storeId } = props
const store = useStores(storeId).open(useFilterTreeStore)
bindModel({
  prop: () => (props.modelValue === null ? emptyTree() : props.modelValue),
  get: () => store.advancedTree,
  set: store.setAdvancedTree,
  emit: (tree) => emit('update:modelValue', tree),
})

const grid = useLiveGrid(() => storeId)
const ownSubject = useOwnSubject(props as WnAdvancedFilterProps<object>, store)
const subject = computed(() => (grid.value ? gridSubject(grid.value) : ownSubject))
const t = useMessages(advancedMessages)
useDefaultFont()
</script>

<template>
  <div class="wn wn-advanced-filter" role="group" :aria-label="t('advancedTitle')">
    <FilterEditor
      :subject
      :auto-apply
      @apply="emit('apply', cloneJson(store.advancedTree))"
      @cancel="emit('cancel')"
    />
  </div>
</template>
