import { kits, steps, suites } from './suites.js'

/** The browser reports no task shorter than this. */
export const shortestTask = 50

export function median(values) {
  const sorted = values.filter((value) => value !== undefined).sort((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return sorted.length ? (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2 : undefined
}

export function spell(value) {
  const digits = value < 10 ? 1 : 0
  return (
    value?.toLocaleString('en-US', { minimumFractionDigits: digits, maximumFractionDigits: digits }) ?? ''
  )
}

export function table(head, rows) {
  const widths = head.map((_, i) => Math.max(3, ...[head, ...rows].map((row) => row[i].length)))
  const line = (cells) =>
    `| ${cells.map((cell, i) => cell[i ? 'padStart' : 'padEnd'](widths[i])).join(' | ')} |`
  const rule = widths.map((width, i) => (i ? ':'.padStart(width, '-') : '-'.repeat(width)))
  return [head, rule, ...rows].map(line).join('\n')
}

function stepText(step, figure) {
  if (steps[step].side) {
    const blanks = figure(`${step}.blanks`)
    return spell(figure(`${step}.frame`)) + (blanks ? ` (blanks in ${blanks} frames)` : '')
  }
  const [first, whole] = [spell(figure(`${step}.first`)), spell(figure(`${step}.whole`))]
  return first === whole ? first : `${first} / ${whole}`
}

function suiteTable(name, runsByKit) {
  const measured = suites[name].kits.filter((kit) => runsByKit[kit]?.length)
  const row = (label, text) => [
    label,
    ...measured.map((kit) => text((figure) => median(runsByKit[kit].map((run) => run[figure])))),
  ]
  return table(
    [suites[name].title, ...measured.map((kit) => kits[kit].label)],
    [
      ...suites[name].steps.map((step) =>
        row(steps[step].label + (steps[step].side ? ', a frame' : ''), (figure) => stepText(step, figure)),
      ),
      ...(suites[name].steps.includes('stream')
        ? [
            row('longest wait for new totals', (figure) => spell(figure('stream.stall'))),
            row('growth of the heap, MB', (figure) => spell(figure('stream.kept'))),
          ]
        : [
            row('scrolls to the last row', (figure) =>
              figure(`${suites[name].steps[0]}.reachesEnd`) ? 'yes' : 'no',
            ),
          ]),
      row('longest task', (figure) =>
        figure('task') < shortestTask ? `under ${shortestTask}` : spell(figure('task')),
      ),
      ...suites[name].steps
        .filter((step) => steps[step].job)
        .map((step) => row('peak added heap, MB', (figure) => spell(figure(`${step}.peak`)))),
      row('added heap, MB', (figure) => spell(figure('heap'))),
    ],
  )
}

/** Markdown tables of medians, in milliseconds. Two figures are the first screen and the whole result. */
export function report({ runs, sizes }, names) {
  const tables = names.filter((name) => runs[name]).map((name) => suiteTable(name, runs[name]))
  if (sizes) {
    const rows = Object.entries(sizes).map(([label, { script, styles }]) => [
      label,
      script.toFixed(1),
      styles ? styles.toFixed(1) : '',
    ])
    tables.push(table(['Gzipped kB', 'script', 'style sheet'], rows))
  }
  return tables.join('\n\n')
}
