/** Each has a page in `kits/`. `order` is how it sorts text, which is the locale's way unless set. */
export const kits = {
  winnow: { label: 'vue-winnow' },
  'ag-grid': { label: 'AG Grid', order: 'codeUnit' },
  tanstack: { label: 'TanStack', order: 'codeUnit' },
  'grid-lite': { label: 'Grid Lite' },
  'winnow-tree': { label: 'WnTreeGrid' },
  'winnow-values': { label: 'vue-winnow' },
  'winnow-list': { label: 'WnVirtualFor' },
  virtua: { label: 'virtua' },
  'tanstack-list': { label: 'TanStack Virtual' },
}

/** A step calls a kit's method, or scrolls. `--steps` picks by group, since a step may build on the one before. */
export const steps = {
  mount: { label: 'mount', call: ['mount'] },
  scroll: { label: 'scrolling', group: 'scroll', side: 'scrollTop' },
  sideways: { label: 'scrolling sideways', group: 'scroll', side: 'scrollLeft' },
  expand: { label: 'expand all', call: ['expandAll'] },
  filter: { label: 'text filter', group: 'filter', call: ['filter', 'place', 'san'] },
  keystroke: { label: 'next keystroke', group: 'filter', call: ['filter', 'place', 'sant'] },
  clear: { label: 'clear the filter', group: 'filter', call: ['clearFilter'] },
  sortNumber: { label: 'sort by number', group: 'sort', call: ['sort', 'price'] },
  sortPlace: { label: 'sort by place name', group: 'sort', call: ['sort', 'place'] },
  sortUnique: { label: 'sort by unique text', group: 'sort', call: ['sort', 'email'] },
  open: { label: 'open the list', call: ['open', 'email'] },
  search: { label: 'search in it', group: 'filter', call: ['search', 'san'] },
}

const queries = ['filter', 'keystroke', 'clear', 'sortNumber', 'sortPlace', 'sortUnique']
const grid = { kits: ['winnow', 'ag-grid', 'tanstack', 'grid-lite'], steps: ['mount', 'scroll', ...queries] }
const list = { kind: 'list', kits: ['winnow-list', 'virtua', 'tanstack-list'], steps: ['mount', 'scroll'] }

/** The first kit of each is ours. */
export const suites = {
  '10k': { ...grid, title: '10,000 rows', rows: 10_000 },
  '100k': { ...grid, title: '100,000 rows', rows: 100_000 },
  '1m': { ...grid, title: '1,000,000 rows', rows: 1_000_000 },
  wide: {
    ...grid,
    title: '500 columns, 10,000 rows',
    rows: 10_000,
    columns: 500,
    steps: ['mount', 'scroll', 'sideways'],
  },
  tree: {
    kind: 'tree',
    title: 'A tree of 1,000,000 rows',
    rows: 1_000_000,
    tree: true,
    kits: ['winnow-tree'],
    steps: ['mount', 'expand', 'scroll', ...queries],
  },
  values: {
    kind: 'values',
    title: 'The Excel-style list of 1,000,000 unique values',
    rows: 1_000_000,
    kits: ['winnow-values'],
    steps: ['open', 'search'],
  },
  list: { ...list, title: 'A list of 1,000,000 items of one height', rows: 1_000_000 },
  measured: { ...list, title: 'A list of 100,000 measured items', rows: 100_000, measured: true },
}
