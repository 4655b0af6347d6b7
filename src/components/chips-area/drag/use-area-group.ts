import { useEventListener } from '@vueuse/core'
import { nextTick, watch, watchSyncEffect, type Ref } from 'vue'
import { keyAt } from '../../../composables/chips/context'
import { areConnected, dragSource, type DragArea } from '../../../composables/chips/drag-state'
import { canTransfer, offerOf, transfer } from '../../../composables/chips/transfer'
import { rootOf } from '../../../composables/dom'
import { useMessages } from '../../../composables/use-messages'
import { chipGroupMessages } from '../../../locale/en/chip-groups'
import { chipMessages } from '../../../locale/en/chips'
import { currentDrag } from './drag-session'

/** The mounted areas that have the drag code, by their lists. */
const areas = /* @__PURE__ */ new Map<Element, DragArea>()

export const areaOf = (list: Element): DragArea | undefined => areas.get(list)

const follows = (one: Node, other: Node): boolean =>
  !!(other.compareDocumentPosition(one) & other.DOCUMENT_POSITION_FOLLOWING)

/** A list may have no box of its own, so its area is asked. */
const isUsable = (list: Element): boolean =>
  list.parentElement?.checkVisibility?.({ visibilityProperty: true }) !== false && !list.closest('[inert]')

/** The areas after a list in the page, or before it, the nearest first. */
function areasBeyond(list: Element, isForward: boolean): [Element, DragArea][] {
  const isBeyond = (one: Node, other: Node) => (isForward ? follows(one, other) : follows(other, one))
  return [...areas]
    .filter(([other]) => other.ownerDocument === list.ownerDocument && isBeyond(other, list))
    .filter(([other]) => other.isConnected && isUsable(other))
    .sort(([one], [other]) => (isBeyond(one, other) ? 1 : -1))
}

function nameOf(list: Element): string | undefined {
  const labels = list.getAttribute('aria-labelledby')?.split(' ')
  const root = rootOf(list) as Document | ShadowRoot
  const text = labels?.map((id) => root.getElementById(id)?.textContent?.trim()).join(' ')
  return text?.trim() || list.getAttribute('aria-label') || undefined
}

/** What an area does as one of a group: it shows whether it takes a dragged chip, and sends its own on by keys. */
export function useAreaGroup(area: DragArea, list: Readonly<Ref<HTMLElement | undefined>>): void {
  const t = useMessages({ ...chipMessages, ...chipGroupMessages })

  watch(
    list,
    (element, _, onCleanup) => {
      if (!element) return
      areas.set(element, area)
      onCleanup(() => areas.delete(element))
    },
    { flush: 'sync' },
  )

  watchSyncEffect(() => (area.isDragging.value = areConnected(area, dragSource.value)))

  watch(dragSource, (source) => {
    const offer = source !== area && area.isDragging.value && currentDrag()?.offer
    const root = list.value?.parentElement
    if (offer) root?.setAttribute('data-drop', canTransfer(offer, area) ? 'accepted' : 'refused')
    else root?.removeAttribute('data-drop')
  })

  watchSyncEffect(() => {
    const { group, copy } = area.props
    const hint = copy ? t('chipCopyHint') : `${t('chipMoveHint')} ${t('chipTransferHint')}`
    area.moveHint.value = group ? hint : undefined
  })

  async function onKeydown(event: KeyboardEvent) {
    const target = event.target as HTMLElement
    const isAsked = /^Page(Up|Down)$/.test(event.key) && event.shiftKey
    if (!isAsked || event.altKey || event.ctrlKey || event.metaKey || !area.props.group) return
    const id = target.matches('.wn-chip-action, .wn-chip-remove') ? keyAt(area.chips, target) : undefined
    const chip = id === undefined ? undefined : area.chips.get(id)
    if (id === undefined || !list.value || !chip?.props.draggable || chip.props.disabled) return
    event.preventDefault()
    event.stopPropagation()

    const label = chip.label()
    const offer = offerOf(area, id)
    const taker = areasBeyond(list.value, event.key === 'PageDown').find(
      ([, to]) => canTransfer(offer, to) && transfer(offer, to, undefined, event),
    )
    if (!taker) return area.say(t('chipNotTransferred', { label }))

    const [toList, to] = taker
    await nextTick()
    // The area has taken the chip's leaving for a removal.
    area.say('')
    const arrived = to.chips.get(offer.id)
    const name = nameOf(toList)
    arrived?.focus()
    if (!arrived || !name) return
    const shown = to.keys().filter((key) => to.chips.has(key))
    const place = { label, area: name, position: shown.indexOf(offer.id) + 1, count: shown.length }
    to.say(t(area.props.copy ? 'chipCopied' : 'chipTransferred', place))
  }
  useEventListener(list, 'keydown', onKeydown)
}
