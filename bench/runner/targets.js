import { median, shortestTask, spell, table } from './report.js'
import { queries, steps, suites } from './suites.js'

const frame = 1000 / 60
/** How many times faster than the fastest peer a step must be: to the first screen, and to the whole result. */
const speedUps = {
  filter: [4, 1],
  keystroke: [4, 1],
  sortNumber: [20, 5],
  sortPlace: [20, 3],
  sortUnique: [20, 1],
}
const peers = suites['1m'].kits.filter((kit) => kit !== 'winnow' && kit !== 'loop')
const calls = suites['1m'].steps.filter((step) => steps[step].call)

/** Each target as a label, our figure and the most that it may be. */
function targetsOf({ runs, sizes }) {
  const figureOf = (suite, kit, name) => median((runs[suite]?.[kit] ?? []).map((run) => run[name])) ?? NaN
  const ours = (name, suite = '1m') => figureOf(suite, 'winnow', name)
  const best = (name, suite = '1m') => Math.min(...peers.map((kit) => figureOf(suite, kit, name)))
  const faster = (label, name, times) => [
    `${label}: ${times > 1 ? `${times} times faster` : 'no slower'}`,
    ours(name),
    best(name) / times,
  ]
  // Ten times the rows, and for a sort the growth of log n too. A figure in whole frames may be one too low.
  const growth = (step) => (step.startsWith('sort') ? 12 : 10) * (ours(`${step}.whole`, '100k') + frame)

  const nearLoop = (label, name) => [
    `${label}: within 1.5 times a bare loop`,
    ours(name),
    1.5 * figureOf('1m', 'loop', name),
  ]
  const inTree = (name) => figureOf('tree', 'winnow-tree', name)
  const grouped = (name, kit = 'winnow') => figureOf('groups', `${kit}-groups`, name)
  const pivoted = (name, kit = 'winnow') => figureOf('pivot', `${kit}-pivot`, name)

  return [
    faster('mount', 'mount.first', 2),
    ['mount: within twice ours at 10,000 rows', ours('mount.first'), 2 * ours('mount.first', '10k')],
    ...Object.entries(speedUps).flatMap(([step, [first, whole]]) => [
      faster(`${steps[step].label}, first screen`, `${step}.first`, first),
      faster(`${steps[step].label}, whole result`, `${step}.whole`, whole),
    ]),
    ['longest task: 50 times shorter', Math.max(shortestTask, ours('task')), best('task') / 50],
    faster('a frame of scrolling', 'scroll.frame', 1),
    ['frames with blank rows: none', ours('scroll.blanks'), 0],
    ['last row out of reach: never', 1 - ours('mount.reachesEnd'), 0],
    ['added heap: at most 40 MB', ours('heap'), 40],
    ...calls.map((step) => [
      `10,000 rows, ${steps[step].label}: within a frame`,
      ours(`${step}.whole`, '10k'),
      best(`${step}.whole`, '10k') + frame,
    ]),
    ...Object.keys(speedUps).map((step) => [
      `growth from 100,000 rows, ${steps[step].label}`,
      ours(`${step}.whole`),
      growth(step),
    ]),
    ['growth from 100,000 rows, heap', ours('heap'), 10 * ours('heap', '100k')],
    nearLoop('text filter, whole result', 'filter.whole'),
    nearLoop('sort by number, first screen', 'sortNumber.first'),
    nearLoop('sort by place name, first screen', 'sortPlace.first'),
    ...queries.flatMap((step) => [
      [`${steps[step].label}: no task over 50 ms`, ours(`${step}.task`), shortestTask],
      [`tree, ${steps[step].label}: no task over 50 ms`, inTree(`${step}.task`), shortestTask],
    ]),
    ['tree, mount: at most 408 ms', inTree('mount.first'), 408],
    ['tree, added heap: at most 38.5 MB', inTree('heap'), 38.5],
    ...['groupOne', 'groupThree'].flatMap((step) => {
      const [own, loop, ...others] = ['winnow', 'loop', 'tanstack', 'perspective'].map((kit) =>
        grouped(`${step}.first`, kit),
      )
      return [
        [`${steps[step].label}: 5 times faster`, own, Math.min(...others) / 5],
        [`${steps[step].label}: within twice a bare loop`, own, 2 * loop],
        [`${steps[step].label}: no task over 50 ms`, grouped(`${step}.task`), shortestTask],
      ]
    }),
    // The bare loop's list takes the frame that any change waits for.
    ...['closeGroup', 'openGroup'].map((step) => [
      `groups, ${steps[step].label}: within a frame`,
      grouped(`${step}.first`),
      grouped(`${step}.first`, 'loop') + frame,
    ]),
    ['groups, added heap: at most 30 MB', grouped('heap'), 30],
    ['pivot, mount: 20 times faster', pivoted('mount.first'), pivoted('mount.first', 'perspective') / 20],
    ...suites.pivot.steps.map((step) => [
      `pivot, ${steps[step].label}: within 3 times a bare loop`,
      pivoted(`${step}.first`),
      3 * pivoted(`${step}.first`, 'loop'),
    ]),
    ['pivot: no task over 50 ms', pivoted('task'), shortestTask],
    ...['update', 'updateAgain'].flatMap((step) =>
      [
        ['perspective', 'Perspective', 10],
        ['ag-grid', 'AG Grid', 50],
      ].map(([kit, name, times]) => [
        `live, ${steps[step].label}: ${times} times faster than ${name}`,
        figureOf('live', 'winnow-live', `${step}.first`),
        figureOf('live', `${kit}-live`, `${step}.first`) / times,
      ]),
    ),
    ['stream: no task over 50 ms', figureOf('live-stream', 'winnow-stream', 'stream.task'), shortestTask],
    // That is under 7 bytes for each of the 600,000 updates.
    ['stream: the heap grows by under 4 MB', figureOf('live-stream', 'winnow-stream', 'stream.kept'), 4],
    ['paste 100,000 cells: within a second', figureOf('paste', 'winnow-sheets', 'paste.whole'), 1000],
    ['xlsx: no task over 50 ms', figureOf('xlsx', 'winnow-sheets', 'exportXlsx.task'), shortestTask],
    ['xlsx: peak added heap under 200 MB', figureOf('xlsx', 'winnow-sheets', 'exportXlsx.peak'), 200],
    ['the grid: at most 55 kB', Object.values(sizes ?? {})[0]?.script ?? NaN, 55],
  ]
}

export function reportTargets(results) {
  const all = targetsOf(results)
  const rows = all
    .filter(([, figure, limit]) => !Number.isNaN(figure + limit))
    .map(([label, figure, limit]) => [label, spell(figure), spell(limit), figure <= limit ? 'met' : 'MISSED'])
  const met = rows.filter((row) => row[3] === 'met').length
  const summary = `${met} met, ${rows.length - met} missed, ${all.length - rows.length} not measured.`
  return `${table(['Target (1,000,000 rows unless stated)', 'ours', 'limit', 'result'], rows)}\n\n${summary}`
}
