import { provide, shallowRef, watch, type Ref } from 'vue'
import { observe } from '../../composables/observe'
import { childRegistryKey, type DeclaredColumn, type GridHost } from '../host'

/** Lets child components attach themselves, and keeps the declared columns in the order in which their elements stand in `container`. */
export function provideChildRegistry(
  { declared, childFeatures, childRows }: GridHost,
  container: Ref<HTMLElement | undefined>,
): void {
  const markers = new Map<DeclaredColumn, () => Node | null | undefined>()
  function publish(): void {
    const places = new Map<Node | null | undefined, number>(
      [...(container.value?.querySelectorAll('span') ?? [])].map((span, place) => [span, place]),
    )
    const sorted = [...markers]
      .sort(([, a], [, b]) => (places.get(a()) ?? 0) - (places.get(b()) ?? 0))
      .map(([column]) => column)
    const before = declared.value
    if (sorted.length !== before.length || sorted.some((column, index) => column !== before[index]))
      declared.value = sorted
  }

  // The changes of one render are published together: in the middle of a swap, a field has two columns or none.
  const changes = shallowRef({})
  watch(changes, publish)
  provide(childRegistryKey, {
    childRows,
    addFeature(renderScope) {
      childFeatures.add(renderScope)
      return () => void childFeatures.delete(renderScope)
    },
    addColumn(column, marker) {
      markers.set(column, marker)
      if (container.value) changes.value = {}
      else declared.value = [...markers.keys()]
      return () => {
        markers.delete(column)
        changes.value = {}
      }
    },
  })
  observe(container, (view) => new view.MutationObserver(publish), { childList: true, subtree: true })
}
