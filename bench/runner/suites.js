/** Each has a page in `kits/`. `order` is how it sorts text, which is the locale's way unless set. */
export const kits = {
  winnow: { label: 'vue-winnow' },
  'ag-grid': { label: 'AG Grid', order: 'codeUnit' },
  tanstack: { label: 'TanStack', order: 'codeUnit' },
  'grid-lite': { label: 'Grid Lite' },
  loop: { label: 'A bare loop' },
  'winnow-tree': { label: 'WnTreeGrid' },
  'winnow-values': { label: 'vue-winnow' },
  'winnow-sheets': { label: 'vue-winnow' },
  'winnow-groups': { label: 'vue-winnow' },
  'tanstack-groups': { label: 'TanStack' },
  'perspective-groups': { label: 'Perspective' },
  'loop-groups': { label: 'A bare loop' },
  'winnow-pivot': { label: 'vue-winnow' },
  'perspective-pivot': { label: 'Perspective' },
  'loop-pivot': { label: 'A bare loop' },
  'winnow-list': { label: 'WnVirtualFor' },
  virtua: { label: 'virtua' },
  'tanstack-list': { label: 'TanStack Virtual' },
}

const threeFields = ['category', 'country', 'active']

/** A step calls a kit's method, runs one of its jobs, or scrolls. `--steps` picks by group, since a step may build on the one before. */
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
  groupOne: { label: 'group by one column', call: ['group', ['country']] },
  groupThree: { label: 'group by three columns', call: ['group', threeFields] },
  closeGroup: { label: 'close a group', call: ['toggle', threeFields, ['Books', 'AD'], false] },
  openGroup: { label: 'open it', call: ['toggle', threeFields, ['Books', 'AD'], true] },
  groupFew: { label: 'group by 8 values', call: ['group', ['category']] },
  openLarge: { label: 'open a group of 125,000 rows', call: ['toggle', ['category'], ['Books'], true] },
  groupUnique: { label: 'group by unique text', call: ['group', ['email']] },
  pivotTurned: { label: 'swap rows and columns', call: ['pivot', 'category', 'country'] },
  pivotWide: { label: '1,000 columns', call: ['pivot', 'country', 'quantity'] },
  paste: { label: 'paste 100,000 cells', job: 'paste' },
  exportXlsx: { label: 'export as xlsx', job: 'exportXlsx' },
  open: { label: 'open the list', call: ['open', 'email'] },
  search: { label: 'search in it', group: 'filter', call: ['search', 'san'] },
}

export const queries = ['filter', 'keystroke', 'clear', 'sortNumber', 'sortPlace', 'sortUnique']
const grid = { kits: ['winnow', 'ag-grid', 'tanstack', 'grid-lite'], steps: ['mount', 'scroll', ...queries] }
const list = { kind: 'list', kits: ['winnow-list', 'virtua', 'tanstack-list'], steps: ['mount', 'scroll'] }

/** The first kit of each is ours. */
export const suites = {
  '10k': { ...grid, title: '10,000 rows', rows: 10_000 },
  '100k': { ...grid, title: '100,000 rows', rows: 100_000 },
  '1m': { ...grid, title: '1,000,000 rows', rows: 1_000_000, kits: [...grid.kits, 'loop'] },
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
  groups: {
    kind: 'groups',
    title: '1,000,000 rows in groups',
    rows: 1_000_000,
    kits: ['winnow-groups', 'tanstack-groups', 'perspective-groups', 'loop-groups'],
    steps: ['mount', 'groupOne', 'groupThree', 'closeGroup', 'openGroup'],
  },
  'extreme-groups': {
    kind: 'groups',
    title: 'Very large groups, and very many',
    rows: 1_000_000,
    kits: ['winnow-groups'],
    steps: ['mount', 'groupFew', 'openLarge', 'groupUnique'],
  },
  pivot: {
    kind: 'pivot',
    title: 'A pivot of 1,000,000 rows',
    rows: 1_000_000,
    kits: ['winnow-pivot', 'perspective-pivot', 'loop-pivot'],
    steps: ['mount', 'pivotTurned', 'pivotWide'],
  },
  paste: {
    title: 'Pasting into 100,000 rows',
    rows: 100_000,
    columns: 11,
    kits: ['winnow-sheets'],
    steps: ['mount', 'paste'],
  },
  xlsx: {
    title: 'Exporting 1,000,000 rows',
    rows: 1_000_000,
    kits: ['winnow-sheets'],
    steps: ['mount', 'exportXlsx'],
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
