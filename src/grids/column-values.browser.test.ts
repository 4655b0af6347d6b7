import { expect, onTestFinished, test, vi } from 'vitest'
import { reactive, ref } from 'vue'
import { arraySource } from 'vue-winnow/sources'
import { frames, render } from '../../tests/support/browser'
import { useRemoteVirtual } from '../composables/remote'
import { watched } from '../composables/remote/remote.fixture'
import { flatRows, renderTree } from '../features/tree/tree.fixture'
import { eventually, gridIn, mountGrid } from './grid.fixture'

const statuses = () => [
  { value: 1, label: 'Open' },
  { value: 2, label: 'Closed' },
]
const orders = () => [
  { id: 1, price: 2, count: 5, status: 1, tags: ['gift', 'rush'] },
  { id: 2, price: 3, count: 1, status: '2', tags: ['bulk'] },
  { id: 3, price: 4, count: 2, status: 97, tags: [] },
]
const orderColumns = () => [
  { field: 'id' },
  { field: 'total', value: (row) => row.price * row.count, summaries: ['sum'] },
  { field: 'status', options: statuses() },
  { field: 'tags', multiple: true },
]
const csvOf = async (grid) => (await (await grid.exportCsv({ bom: false })).text()).trim().split('\r\n')
const sumIn = (host) => () => host.querySelector('.wn-grid-summary-value')?.textContent

test('computed, lookup and multiple columns are searched, sorted, filtered, summed and exported', async () => {
  const { grid, texts, set, host } = await mountGrid({ data: orders(), columns: orderColumns() })
  const shows = (ids) => eventually(() => texts('id').join('')).toBe(ids)
  await eventually(sumIn(host)).toBe('21')
  expect(await csvOf(grid)).toEqual([
    'id,total,status,tags',
    '1,10,Open,"gift, rush"',
    '2,3,Closed,bulk',
    '3,8,97,',
  ])
  for (const [search, ids] of Object.entries({
    clos: '2',
    RUS: '1',
    8: '3',
    2: '2',
    97: '3',
    zz: '',
    '': '123',
  })) {
    set({ search })
    await frames()
    await shows(ids)
  }
  for (const [field, ids] of Object.entries({ total: '231', status: '321', id: '123', tags: '321' })) {
    grid.sort(field)
    await shows(ids)
  }
  grid.filter('total', 5, 'greaterThan')
  await shows('31')
  grid.filter('tags', 'Gift')
  await shows('1')
})

test('a column with no field shows its slot and stays out of the file, and two columns share a field', async () => {
  const data = [
    { id: 1, n: 3 },
    { id: 2, n: 1 },
    { id: 3, n: 2 },
  ]
  const { grid, host, texts, set, notice } = await mountGrid(
    { data },
    {
      children: `<WnColumn header="Do"><template #cell><button class="do">Do</button></template></WnColumn>
        <WnColumn field="n" header="Euros" /><WnColumn field="n" header="Cents" :parse="parse" />`,
      bindings: { parse: (euros) => euros * 100 },
    },
  )
  expect(host.querySelectorAll('.do')).toHaveLength(3)
  expect(await csvOf(grid)).toEqual(['Euros,Cents', '3,300', '1,100', '2,200'])
  grid.filter('n#2', 150, 'greaterThan')
  grid.sort('n#2')
  await eventually(() => [...texts('n'), ...texts('n#2')]).toEqual(['2', '3', '200', '300'])
  set({ search: 'Do' })
  await eventually(() => texts('n')).toEqual([])
  expect(notice()).toBe('')
})

test('objects are searched, sorted and exported by the text of their formatter', async () => {
  const data = ['Bo', 'Cy', 'Al'].map((name, id) => ({ id, owner: { name }, team: [{ name: `${name}b` }] }))
  const formatter = ({ name }) => name
  const columns = [
    { field: 'owner', formatter },
    { field: 'team', multiple: true, formatter },
  ]
  const { grid, texts, set } = await mountGrid({ data, columns })
  grid.sort('owner')
  await eventually(() => texts('owner')).toEqual(['Al', 'Bo', 'Cy'])
  set({ search: 'Bo' })
  await eventually(() => texts('owner')).toEqual(['Bo'])
  set({ search: 'cyb' })
  await eventually(() => texts('owner')).toEqual(['Cy'])
  expect(await csvOf(grid)).toEqual(['owner,team', 'Cy,Cyb'])
})

test('a value that throws costs one cell and one warning', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const { grid, texts } = await mountGrid({
    data: orders(),
    columns: [{ field: 'tag', value: (row) => row.tags[0].toUpperCase() }],
  })
  grid.sort('tag')
  await eventually(() => texts('tag')).toEqual(['', 'BULK', 'GIFT'])
  expect(warn).toHaveBeenCalledOnce()
})

test('a computed cell and its sum follow pending edits', async () => {
  const columns = [...orderColumns(), { field: 'count', editable: true }]
  const { grid, texts, host } = await mountGrid({ data: orders(), columns, batchEditing: true })
  grid.updateRow(1, { count: 10 })
  await eventually(sumIn(host)).toBe('31')
  expect(texts('total')).toEqual(['20', '3', '8'])
  grid.updateRow(1, { count: 20 })
  grid.deleteRows([2])
  grid.addRow({ price: 1, count: 100 })
  await eventually(sumIn(host)).toBe('148')
  grid.discard()
  await eventually(sumIn(host)).toBe('21')
})

test('a computed column follows changes inside a deep ref', async () => {
  const data = reactive(orders())
  const { grid, texts } = await mountGrid({ data, columns: orderColumns() })
  grid.sort('total')
  await eventually(() => texts('id')).toEqual(['2', '3', '1'])
  data[1].count = 9
  await eventually(() => texts('id')).toEqual(['3', '1', '2'])
})

test('inline functions and options run no query again, and a real change does', async () => {
  const data = Array.from({ length: 3000 }, (_, id) => ({ id, status: 1 + (id % 2) }))
  const [renders, sign, label] = [ref(0), ref(1), ref('Open')]
  let captured = 1
  const sortStrategy = vi.fn(() => undefined)
  function columns() {
    const factor = captured
    return [
      { field: 'id' },
      { field: 'rank', value: (row) => row.id * sign.value * factor },
      {
        field: 'status',
        options: [
          { value: 1, label: label.value },
          { value: 2, label: 'Closed' },
        ],
      },
    ]
  }
  const sorting = ref([{ field: 'rank', direction: 'asc' }])
  const { host } = render(
    `<WnGrid :data :columns="columns()" :sort-strategy :sorting :title="renders" :height="300" aria-label="Rows" />`,
    { data, columns, sortStrategy, sorting, renders },
  )
  const { texts, scroller } = gridIn(host)
  const first = () => texts('id')[0]
  await eventually(first).toBe('0')
  scroller.scrollTop = 4000
  await frames(3)
  sortStrategy.mockClear()
  renders.value++
  await frames()
  expect([sortStrategy.mock.calls.length, scroller.scrollTop]).toEqual([0, 4000])

  scroller.scrollTop = 0
  sign.value = -1
  await eventually(first).toBe('2,999')
  captured = -1
  renders.value++
  await eventually(first).toBe('0')
  sorting.value = [{ field: 'status', direction: 'asc' }]
  await eventually(first).toBe('1')
  label.value = 'Active'
  await eventually(() => [first(), texts('status')[0]]).toEqual(['0', 'Active'])
})

test('a tree sorts, filters and sums a computed column', async () => {
  const columns = [{ field: 'name' }, { field: 'rest', value: (row) => 10 - row.size, summaries: ['sum'] }]
  const { grid, shows, host } = renderTree(':data foreign-key="parent" batch-editing', {
    data: flatRows(),
    columns,
  })
  grid.sort('rest')
  grid.filter('rest', 6, 'lessThan')
  await shows('plants -oak (animals) -(mammals) --bat')
  await eventually(sumIn(host)).toBe('12')
  grid.addRow({ name: 'elm', size: 8 }, 6)
  await eventually(sumIn(host)).toBe('14')
})

test('a server is asked for values and stored fields only', async () => {
  const stored = [
    { field: 'id', dataType: 'number' },
    { field: 'status', dataType: 'number' },
    { field: 'tags', dataType: 'string', multiple: true },
  ]
  const source = watched(arraySource(orders(), { columns: stored, primaryKey: 'id' }))
  const [grid, search] = [ref(), ref('')]
  const columns = [...orderColumns(), { field: 'id' }, { header: 'Do' }]
  const { host } = render(
    '<WnGrid ref="grid" :remote :columns :search primary-key="id" :height="300" aria-label="Rows" />',
    () => ({ grid, columns, search, remote: useRemoteVirtual(source, { debounce: 0 }) }),
  )
  const { texts, notice } = gridIn(host)
  const shows = (ids) => eventually(() => texts('id').join('')).toBe(ids)
  await shows('123')
  search.value = 'clos'
  await shows('2')
  expect(source.requests.at(-1).filter.operands).toEqual([
    { field: 'status', condition: 'in', value: [2] },
    { field: 'tags', condition: 'hasAny', value: ['clos'] },
  ])
  search.value = '3'
  await shows('3')
  search.value = ''
  grid.value.filter('id#2', 3, 'lessThan')
  grid.value.sort('id#2', 'desc')
  await shows('21')
  grid.value.sort('total')
  await eventually(notice).toContain('"total" is computed in the browser')
})
