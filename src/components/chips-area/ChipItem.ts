import { defineComponent, h, provide, type VNode } from 'vue'
import { chipPlaceKey, type ChipPlace } from '../../composables/chips/context'

/** The element that a drag moves. It tells the chip inside, however deep, where it stands. */
export const ChipItem = /* @__PURE__ */ defineComponent(
  (props: { place: ChipPlace; nodes: VNode[] }) => {
    provide(chipPlaceKey, () => props.place)
    return () => h('div', { class: 'wn-chips-area-item' }, [...props.nodes])
  },
  { props: ['place', 'nodes'] },
)
