import { defineComponent, inject, onBeforeUnmount } from 'vue'
import { useGrid } from './context'
import type { GridFeature } from './feature'
import { childRegistryKey } from './host'

/** Makes the calling component a feature of the grid whose default slot it stands in. */
export function useChildFeature(name: string, feature: GridFeature): void {
  const registry = inject(childRegistryKey, undefined)
  if (!registry) throw new Error(`${name} must be a child of a grid.`)
  // Not inside `onBeforeUnmount(…)`: Nuxt drops that call from a server build, with its arguments.
  const remove = registry.addFeature(feature)
  onBeforeUnmount(remove)
}

/** Runs the setup of a child component's feature inside the grid, and ends it when the child goes. */
export const FeatureScope = /* @__PURE__ */ defineComponent(
  ({ feature }: { feature: GridFeature }) => {
    const grid = useGrid()
    grid.features.add(feature.setup(grid, grid.host.props, () => {}))
    return () => null
  },
  { name: 'FeatureScope', props: ['feature'] },
)
