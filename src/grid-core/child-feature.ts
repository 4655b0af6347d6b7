import { defineComponent, h, inject, onBeforeUnmount, type VNode } from 'vue'
import { useGrid } from './context'
import type { GridFeature } from './feature'
import { childRegistryKey, type ChildRows } from './host'
import { claimState } from './saved-state/use-saved-state'

/** Whether one of a host's `childFeatures` works on any table of cells. */
export const worksOnAnyTable = (render: () => VNode): boolean =>
  'worksOnAnyTable' in render && !!render.worksOnAnyTable

/** Makes the calling component a feature of the grid whose default slot it stands in. */
export function useChildFeature(name: string, feature: GridFeature, rows?: ChildRows): void {
  const registry = inject(childRegistryKey, undefined)
  if (!registry) throw new Error(`${name} must be a child of a grid.`)
  const key = Symbol(name)
  // Not inside `onBeforeUnmount(…)`: Nuxt drops that call from a server build, with its arguments.
  const render = (): VNode => h(FeatureScope, { key, feature })
  const remove = registry.addFeature(Object.assign(render, { worksOnAnyTable: feature.worksOnAnyTable }))
  const { childRows } = registry
  childRows.value = rows ?? childRows.value
  onBeforeUnmount(() => {
    remove()
    if (childRows.value === rows) childRows.value = undefined
  })
}

/** Runs the setup of a child component's feature inside the grid, and ends it when the child goes. */
const FeatureScope = /* @__PURE__ */ defineComponent(
  ({ feature }: { feature: GridFeature }) => {
    const grid = useGrid()
    const { host, features, problems } = grid
    const contributions = feature.setup(grid, host.props, () => {})
    features.add(contributions)
    Object.assign(host.exposed, contributions.methods)
    const { state } = contributions
    if (state) {
      void problems.attempt(() => state.prepare(host.unclaimedState)())
      claimState(host, state)
    }
    return () => null
  },
  { name: 'FeatureScope', props: ['feature'] },
)
