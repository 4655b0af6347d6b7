import type { ColumnValues } from '../../composables/row-source'
import { gallop } from '../../query/gallop'
import type { DateGrouping } from './date-grouping'

/** A line of the checklist: one value, or a year, month or day that holds those from `start` up to `end`. */
export interface Line {
  start: number
  end: number
  /** From 1. */
  level: number
  /** Among the lines that have the same parent, from 1. */
  position: number
  siblings: number
  /** The index of the parent's line, or -1. */
  parent: number
  count: number | undefined
  group?: { id: string; label: string; isOpen: boolean }
}

export interface Outline {
  length: number
  lineAt(index: number): Line
}

/** The lines of a list. Only groups are made ahead; the line of a value is made when it is asked for. */
export function outlineOf(
  { values, counts }: ColumnValues,
  grouping: DateGrouping | undefined,
  isOpen: (id: string, siblings: number) => boolean,
): Outline {
  /** A group's line, or the first of a run of values' lines. */
  const parts: { index: number; line: Line }[] = []
  let length = 0

  function add(line: Line, lines: number): void {
    parts.push({ index: length, line })
    length += lines
  }

  function addLevel(from: number, to: number, level: number, parent: number): void {
    const shared = { level, parent, count: undefined }
    if (!grouping || level > grouping.levels)
      return add({ ...shared, start: from, end: to, position: 1, siblings: to - from }, to - from)

    const idAt = (index: number) => (values[index] === null ? null : grouping.idOf(values[index], level))
    const spans: { id: string | null; start: number; end: number }[] = []
    for (let start = from; start < to; start = spans.at(-1)!.end) {
      const id = idAt(start)
      spans.push({ id, start, end: gallop(start + 1, to, (index) => idAt(index) === id) })
    }
    spans.forEach(({ id, start, end }, place) => {
      const line: Line = { ...shared, start, end, position: place + 1, siblings: spans.length }
      add(line, 1)
      if (id === null) return
      line.group = { id, label: grouping.labelOf(values[start], level), isOpen: isOpen(id, spans.length) }
      if (counts) {
        let count = 0
        for (let i = start; i < end; i++) count += counts[i]
        line.count = count
      }
      if (line.group.isOpen) addLevel(start, end, level + 1, length - 1)
    })
  }
  addLevel(0, values.length, 1, -1)

  return {
    length,
    lineAt(index) {
      const { line, index: first } = parts[gallop(0, parts.length, (at) => parts[at].index <= index) - 1]
      if (line.group) return line
      const start = line.start + index - first
      return {
        ...line,
        start,
        end: start + 1,
        position: line.position + index - first,
        count: counts?.[start],
      }
    },
  }
}
