import { defineComponent, Fragment, h, mergeProps, provide, shallowRef, type VNode } from 'vue'
import { cssLength } from '../../components/common/css-length'
import { pickAttrs } from '../../components/common/pick-attrs'
import { useDefaultFont } from '../../composables/use-default-font'
import { loadFailuresKey, useLoadFailures } from '../../composables/use-load-failures'
import type { GridHost } from '../host'
import { useMetrics } from '../layout/use-metrics'
import { provideChildRegistry } from './child-registry'
import GridFrame from './GridFrame.vue'

const isPaginator = ({ type }: VNode): boolean => (type as { name?: string }).name === 'WnPaginator'

/** Paginators that stand in a `v-if` or a `template` are inside fragments. */
function holdsPaginator(node: VNode): boolean {
  return isPaginator(node) || (node.type === Fragment && (node.children as VNode[]).some(holdsPaginator))
}

const flatten = (nodes: VNode[]): VNode[] =>
  nodes.flatMap((node) =>
    node.type === Fragment && holdsPaginator(node) ? flatten(node.children as VNode[]) : node,
  )

/** The height of a line of wrapped text, in a row of fixed height. */
const wrappedLine = 18

/** Sets the columns up before the frame, so that the first render, on a server too, already knows them. */
export const GridRoot = /* @__PURE__ */ defineComponent(
  (props: { host: GridHost }, { attrs }) => {
    const { host } = props
    const container = shallowRef<HTMLElement>()
    const metrics = useMetrics(host.props)
    provideChildRegistry(host, container)
    provide(loadFailuresKey, useLoadFailures())
    useDefaultFont()

    return () => {
      const children = flatten(host.slots.value.default?.() ?? [])
      const { density, row, header, autoRows } = metrics.value
      const { height, autoHeight } = host.props
      const style = {
        [autoHeight ? 'maxHeight' : 'height']: cssLength(height),
        '--_lines': autoRows ? 'none' : Math.floor(row / wrappedLine) || 1,
        '--_row-height': `${row}px`,
        '--_header-height': `${header}px`,
      }
      const attributes = {
        class: 'wn wn-grid',
        'data-density': density,
        'data-auto-height': autoHeight ? '' : undefined,
        style,
      }
      return h('div', mergeProps(attributes, pickAttrs(attrs, false)), [
        h(
          'div',
          { hidden: true, ref: container },
          children.filter((node) => !isPaginator(node)),
        ),
        h(host.frame ?? GridFrame, {
          host,
          aria: pickAttrs(attrs, true),
          paginators: children.filter(isPaginator),
        }),
      ])
    }
  },
  { name: 'GridRoot', props: ['host'], inheritAttrs: false },
)
