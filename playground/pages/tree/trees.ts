import { shallowRef, type ShallowRef } from 'vue'
import type { ColumnDefinition, Key, SortRule } from 'vue-winnow'
import { toAreas } from '../../shell/areas'
import { loadData, type Place } from '../../shell/data'

interface Tree {
  label: string
  columns: ColumnDefinition<object>[]
  sorting: SortRule[]
  expanded: Key[]
  load(): Promise<ShallowRef<object[]>>
}

const name = { field: 'name', header: 'Name', dataType: 'string', minWidth: 240, editable: true } as const
const validate = (value: unknown) => (value ? undefined : 'Enter a name')

export const trees = {
  areas: {
    label: 'Places by country and region',
    columns: [
      { ...name, validate },
      { field: 'kind', header: 'Kind', dataType: 'string', width: 160 },
      { field: 'population', header: 'Population', dataType: 'number', width: 200, editable: true },
    ],
    sorting: [{ field: 'population', direction: 'desc' }],
    // The country of the largest place has the lowest key.
    expanded: [-10_000],
    load: async () => shallowRef(toAreas((await loadData<Place>('places.json')).value)),
  },
  flare: {
    label: 'The classes of the Flare library',
    columns: [
      { ...name, validate },
      { field: 'size', header: 'Size', dataType: 'number', width: 200, editable: true },
    ],
    sorting: [],
    expanded: [1],
    load: () => loadData<object>('flare.json'),
  },
} satisfies Record<string, Tree>

export type TreeName = keyof typeof trees
