import { expect, test } from 'vitest'
import { frames } from '../../support/browser'
import { mountSaved } from '../saved-grid'
import { record } from './output'
import { and, columns, nestedFilter, now, or, rows, rule } from './rows'

const relative = 'today yesterday thisMonth lastMonth nextMonth thisYear lastYear nextYear'
const dated = { single: 'equals doesNotEqual before after', none: relative }
const samples = {
  name: { value: 'elan', single: 'contains doesNotContain startsWith endsWith equals doesNotEqual' },
  count: {
    value: 5,
    high: 9,
    single: 'equals doesNotEqual greaterThan lessThan greaterThanOrEqualTo lessThanOrEqualTo',
  },
  done: { value: true, none: 'all true false' },
  day: { value: '2024-04-14', high: '2024-05-06', ...dated },
  moment: { value: '2024-04-14T13:05:00.000Z', high: '2024-05-06T13:05:00.000Z', ...dated },
  clock: { value: '13:05:00', single: 'at notAt before after atOrBefore atOrAfter' },
}

const words = (text) => text.match(/\w+/g) ?? []
const rules = Object.entries(samples).flatMap(([field, { value, high, single = '', none = '' }]) => [
  ...words(single).map((condition) => rule(field, condition, value)),
  ...words(`${none} empty notEmpty null notNull`).map((condition) => rule(field, condition)),
  ...(high ? [rule(field, 'between', [value, high])] : []),
  rule(field, 'in', [value, null]),
  rule(field, 'notIn', [value]),
])

const everyKey = {
  filterTree: and(
    or(rule('count', 'between', [-5, 9]), rule('count', 'empty')),
    and(rule('clock', 'notAt', '07:00:00')),
  ),
  advancedFilterTree: nestedFilter,
  search: 'lan',
  sorting: [
    { field: 'done', direction: 'desc' },
    { field: 'count', direction: 'asc' },
  ],
  page: 1,
  perPage: 2,
  columnOrder: ['code', 'count', 'name', 'done', 'price', 'share', 'clock', 'day', 'moment'],
  columns: [
    { field: 'code', pinned: 'start', width: 180 },
    { field: 'name', pinned: 'end' },
    { field: 'share', hidden: true },
    { field: 'day', pinned: false, hidden: false },
  ],
  pinnedRows: { top: [5], bottom: [10] },
  selection: [3, 5],
  selectedMatching: { filter: and(rule('done', 'false')), except: [7] },
}

const gridStates = [
  ['every key', everyKey],
  ['nested groups', { advancedFilterTree: nestedFilter }],
  ...[true, false].flatMap((ignoreCase) =>
    [true, false].map((ignoreAccents) => [
      `ignoreCase ${ignoreCase}, ignoreAccents ${ignoreAccents}`,
      { filterTree: and(and(rule('name', 'startsWith', 'elan', { ignoreCase, ignoreAccents }))) },
    ]),
  ),
  ...rules.map((one) => [`${one.field} ${one.condition}`, { filterTree: and(and(one)) }]),
]

const treeStates = [
  ['every key', { ...everyKey, page: 0, expanded: [1, 3], collapsed: [2], allExpanded: false }],
  ['some rows open', { expanded: [1, 3], collapsed: [], allExpanded: null }],
  ['all rows open but one', { expanded: [], collapsed: [3], allExpanded: true }],
  ['the second page', { page: 1, perPage: 2, allExpanded: true }],
]

const shared = {
  data: rows,
  columns: columns.map((column) => ({ ...column, width: 100 })),
  primaryKey: 'id',
  locale: 'en-US',
  timeZone: 'Europe/Berlin',
  height: 780,
  rowHeight: 30,
  perPage: 25,
  rowSelection: 'multiple',
  allowSearch: true,
}

test.each([
  ['grid', 'WnGrid', shared, gridStates],
  ['tree-grid', 'WnTreeGrid', { ...shared, foreignKey: 'parentId' }, treeStates],
])('records the states of a %s', { timeout: 120_000 }, async (file, component, props, wanted) => {
  const { grid, shown } = await mountSaved({ component, props, now })
  const initial = grid.getState()
  const states = []
  for (const [name, parts] of wanted) {
    grid.setState({ ...initial, ...parts })
    await frames(6)
    expect.soft(grid.getState()).toEqual({ ...initial, ...parts })
    states.push({ name, state: grid.getState(), shown: shown() })
  }
  await record(`${file}-state.json`, { component, now, props, states })
})
