<script setup lang="ts">
import { computed, nextTick, shallowRef, useTemplateRef } from 'vue'
import { IconButton } from '../../components/icon/IconButton'
import { arrowDownIcon, arrowUpIcon } from '../../components/icon/paths'
import { trashIcon } from '../../components/icon/tool-paths'
import PopupMenu from '../../components/popup/PopupMenu.vue'
import { useEditorContext } from './context'
import { isDraftGroup, placeBeside, placeOf, type DraftGroup, type DraftNode } from './draft-tree'
import { copyIcon, groupIcon, moreIcon, ungroupIcon, wrapIcon } from './icons'

const props = defineProps<{ node: DraftNode; name: string }>()

const { t, root, actions } = useEditorContext()
const button = useTemplateRef<HTMLElement>('button')
const isOpen = shallowRef(false)

const items = computed(() => {
  const { node } = props
  const { group, index } = placeOf(root.value, node)
  const item = (value: Parameters<typeof t>[0], icon: string, run: () => void, isOffered: unknown = true) =>
    isOffered ? [{ value, label: t(value), icon, run }] : []
  return [
    item('advancedGroupWithNext', groupIcon, () => actions.group(node, 2), group.children[index + 1]),
    item('advancedWrap', wrapIcon, () => actions.group(node, 1)),
    item('advancedUngroup', ungroupIcon, () => actions.ungroup(node as DraftGroup), isDraftGroup(node)),
    item('advancedDuplicate', copyIcon, () => actions.duplicate(node)),
    item('advancedMoveUp', arrowUpIcon, () => actions.step(node, -1), placeBeside(root.value, node, -1)),
    item('advancedMoveDown', arrowDownIcon, () => actions.step(node, 1), placeBeside(root.value, node, 1)),
  ].flat()
})

async function pick(value: string) {
  const picked = items.value.find((item) => item.value === value)
  isOpen.value = false
  // The focus comes back first, so that the action can send it on.
  await nextTick()
  picked?.run()
}
</script>

<template>
  <span class="wn-advanced-actions">
    <IconButton
      ref="button"
      aria-haspopup="menu"
      :aria-expanded="isOpen"
      :label="t('advancedActions', { name })"
      :icon="moreIcon"
      @click="isOpen = !isOpen"
    />
    <PopupMenu
      v-if="isOpen && button"
      :anchor="button"
      :items
      :aria-label="t('advancedActions', { name })"
      @pick="pick"
      @close="isOpen = false"
    />
    <IconButton :label="t('advancedDelete', { name })" :icon="trashIcon" @click="actions.remove(node)" />
  </span>
</template>
