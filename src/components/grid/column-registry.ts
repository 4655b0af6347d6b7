import { provide, type Ref } from 'vue'
import { columnRegistryKey, type DeclaredColumn, type GridHost } from '../../composables/grid/host'
import { observe } from '../../composables/observe'

/** Keeps the declared columns in the order in which their elements stand in `container`. */
export function provideColumnRegistry({ declared }: GridHost, container: Ref<HTMLElement | undefined>): void {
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
