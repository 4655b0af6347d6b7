import { defineComponent, Fragment, h, mergeProps, provide, shallowRef, type Ref, type VNode } from 'vue'
import { columnRegistryKey, type DeclaredColumn, type GridHost } from '../../composables/grid/host'
import { useMetrics } from '../../composables/grid/use-metrics'
import { observe } from '../../composables/observe'
import { cssLength } from '../chip/css-length'
import GridFrame from './GridFrame.vue'

/** Keeps the declared columns in the order in which their elements stand in `container`. */
function provideColumnRegistry({ declared }: GridHost, container: Ref<HTMLElement | undefined>): void {
  const markers = new Map<DeclaredColumn, () => Node | null | undefined>()
  provide(columnRegistryKey, {
    add(column, marker) {
      markers.set(column, marker)
      declared.value = [...markers.keys()]
      return () => {
        markers.delete(column)
        declared.value = declared.value.filter((other) => other !== column)
      }
    },
  })
  function sortByPlace(): void {
    const places = new Map(
      [...container.value!.querySelectorAll('span')].map((span, place) => [span as Node, place]),
    )
    const placeOf = (column: DeclaredColumn): number => places.get(markers.get(column)!()!) ?? 0
    const sorted = declared.value.toSorted((a, b) => placeOf(a) - placeOf(b))
    if (sorted.some((column, index) => column !== declared.value[index])) declared.value = sorted
  }
  observe(container, () => new MutationObserver(sortByPlace), { childList: true, subtree: true })
}

const isPaginator = ({ type }: VNode): boolean => (type as { name?: string }).name === 'WnPaginator'

/** Paginators that stand in a `v-if` or a `template` are inside fragments. */
function holdsPaginator(node: VNode): boolean {
  return isPaginator(node) || (node.type === Fragment && (node.children as VNode[]).some(holdsPaginator))
}

/** Sets the columns up before the frame, so that the first render, on a server too, already knows them. */
export const GridRoot = /* @__PURE__ */ defineComponent(
  (props: { host: GridHost }, { attrs }) => {
    const { host } = props
    const container = shallowRef<HTMLElement>()
    const metrics = useMetrics(host.props)
    provideColumnRegistry(host, container)

    const flatten = (nodes: VNode[]): VNode[] =>
      nodes.flatMap((node) =>
        node.type === Fragment && holdsPaginator(node) ? flatten(node.children as VNode[]) : node,
      )
    const pickAttrs = (isAria: boolean): Record<string, unknown> =>
      Object.fromEntries(Object.entries(attrs).filter(([name]) => name.startsWith('aria-') === isAria))

    return () => {
      const children = flatten(host.slots.value.default?.() ?? [])
      const { density, row, header } = metrics.value
      const style = {
        height: cssLength(host.props.height),
        '--_row-height': `${row}px`,
        '--_header-height': `${header}px`,
      }
      return h('div', mergeProps({ class: 'wn wn-grid', 'data-density': density, style }, pickAttrs(false)), [
        h(
          'div',
          { hidden: true, ref: container },
          children.filter((node) => !isPaginator(node)),
        ),
        h(GridFrame, { host, aria: pickAttrs(true), paginators: children.filter(isPaginator) }),
      ])
    }
  },
  { name: 'GridRoot', props: ['host'], inheritAttrs: false },
)
