// A database may have no table of time zones, or another edition than the browser's. So it is given the offsets themselves.
import { day, second, timeZoneOf } from '../../query/time-zone'

/** Instants from `start` up to `end`. */
export type Span = [start: number, end: number]

/** `offsets[i]` holds before `edges[i]`, and the last offset from the last edge on. All are milliseconds. */
export interface ZoneOffsets {
  edges: number[]
  offsets: number[]
}

/** No zone has kept an offset for less than this. */
const step = 5 * day

/** A zone's offsets from UTC within some spans, which are ascending and begin and end on whole seconds. */
export function offsetsWithin(timeZone: string | undefined, spans: readonly Span[]): ZoneOffsets {
  const { toWall } = timeZoneOf(timeZone)
  const offsetAt = (instant: number): number => toWall(instant) - instant
  const edges: number[] = []
  const offsets = [offsetAt(spans[0]?.[0] ?? 0)]
  function change(edge: number): void {
    edges.push(edge)
    offsets.push(offsetAt(edge))
  }
  function firstChange(before: number, after: number): number {
    while (after - before > second) {
      const middle = before + Math.floor((after - before) / 2 / second) * second
      if (offsetAt(middle) === offsets.at(-1)) before = middle
      else after = middle
    }
    return after
  }
  for (const [start, end] of spans) {
    if (offsetAt(start) !== offsets.at(-1)) change(start)
    for (let from = start; from < end; from += step) {
      const to = Math.min(from + step, end)
      if (offsetAt(to) !== offsets.at(-1)) change(firstChange(from, to))
    }
  }
  return { edges, offsets }
}

/** Where nearly all stored instants lie. A statement is first tried with the offsets of these years. */
export const usualSpan: Span = [0, /* @__PURE__ */ Date.UTC(2050, 0)]

const usual = /* @__PURE__ */ new Map<string | undefined, ZoneOffsets>()

export function usualOffsets(timeZone: string | undefined): ZoneOffsets {
  const offsets = usual.get(timeZone) ?? offsetsWithin(timeZone, [usualSpan])
  usual.set(timeZone, offsets)
  return offsets
}
