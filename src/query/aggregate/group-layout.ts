import { gallop } from '../gallop'
import { describeGroup, findGroup, findRow, type GroupLevel, type GroupModel } from './group-model'
import type { GroupPath, OpenGroups, PlacedGroup } from './layout-types'

/** The headers of groups and the rows of the open ones, as one list. It stays as it is while its model is filled further. */
export interface GroupLayout {
  /** The number of positions. */
  count: number
  /** Every level that is open is worked out. Its rows may still be missing. */
  hasLevels: boolean
  /** So are the rows, if any are shown. */
  isComplete: boolean
  /** Undefined at a row. */
  groupAt(position: number): PlacedGroup | undefined
  /** The open groups that a position lies in, the outermost first. */
  groupsAbove(position: number): PlacedGroup[]
  /** A row number. Undefined at a header, and until the rows are sorted. */
  rowAt(position: number): number | undefined
  /** Undefined when there is no such group, or it lies in a closed one. */
  find(path: GroupPath): PlacedGroup | undefined
  /** Undefined when the row does not match, or lies in a closed group. */
  positionOfRow(row: number): number | undefined
}

/** The groups of a level that are not open or closed as the level is. */
interface Exceptions {
  /** Ascending. */
  ids: Uint32Array
  /** The positions that the first so many of them have below them when they are open. */
  sizes: Float64Array
}

/** A group on the way down to a position. */
interface Step {
  id: number
  start: number
}

/** Toggling a group keeps the other paths, so each is looked up once. */
const found = /* @__PURE__ */ new WeakMap<GroupLevel, WeakMap<GroupPath, number>>()

function idOf(levels: readonly GroupLevel[], path: GroupPath): number {
  const level = levels[path.length - 1]
  const ids = found.get(level) ?? new WeakMap<GroupPath, number>()
  const id = ids.get(path) ?? findGroup({ levels }, path)?.at(-1) ?? -1
  found.set(level, ids.set(path, id))
  return id
}

/**
 * Positions are worked out from the running totals that the model has anyway, and from the groups that are listed. So
 * this takes time for each listed group, and none for the others, however many there are.
 */
export function layOutGroups(model: GroupModel, { depth, open, closed }: OpenGroups): GroupLayout {
  const { levels, order } = model
  const lastLevel = model.query.groupBy.length - 1
  const exceptions: Exceptions[] = []

  const exceptionsBefore = ({ ids }: Exceptions, id: number): number =>
    gallop(0, ids.length, (i) => ids[i] < id)
  const isOpen = (level: number, id: number): boolean =>
    level < depth !== (exceptions[level].ids[exceptionsBefore(exceptions[level], id)] === id)

  /** The positions that the groups before `id` would have below them if they were all open. */
  function below(level: number, id: number): number {
    if (level === lastLevel) return levels[level].starts[id]
    return level + 1 < levels.length ? before(level + 1, levels[level + 1].firsts[id]) : 0
  }
  /** The positions that the groups before `id` take, whatever the levels above them do. */
  function before(level: number, id: number): number {
    const listed = exceptions[level].sizes[exceptionsBefore(exceptions[level], id)]
    return id + (level < depth ? below(level, id) - listed : listed)
  }

  for (let level = levels.length - 1; level >= 0; level--) {
    const listed = (level < depth ? closed : open).filter((path) => path.length === level + 1)
    const unique = new Set(listed.map((path) => idOf(levels, path)))
    unique.delete(-1)
    const ids = Uint32Array.from(unique).sort()
    const sizes = new Float64Array(ids.length + 1)
    ids.forEach((id, i) => (sizes[i + 1] = sizes[i] + below(level, id + 1) - below(level, id)))
    exceptions[level] = { ids, sizes }
  }
  const count = levels.length ? before(0, levels[0].firsts[1]) : 0

  /** The groups around a position, down to the one whose header or row it is. */
  function stepsTo(position: number): Step[] {
    const steps: Step[] = []
    let parent: Step = { id: 0, start: -1 }
    for (let level = 0; level < levels.length && position > parent.start && position < count; level++) {
      const { firsts } = levels[level]
      const shift = parent.start + 1 - before(level, firsts[parent.id])
      const id =
        gallop(firsts[parent.id], firsts[parent.id + 1], (one) => shift + before(level, one) <= position) - 1
      steps.push((parent = { id, start: shift + before(level, id) }))
    }
    return steps
  }

  function stepsAlong(ids: readonly number[]): Step[] | undefined {
    const steps: Step[] = []
    for (const [level, id] of ids.entries()) {
      const parent = steps.at(-1) ?? { id: 0, start: -1 }
      if (level && !isOpen(level - 1, parent.id)) return undefined
      steps.push({
        id,
        start: parent.start + 1 + before(level, id) - before(level, levels[level].firsts[parent.id]),
      })
    }
    return steps
  }

  function placed(steps: readonly Step[]): PlacedGroup {
    const level = steps.length - 1
    const { id, start } = steps[level]
    const group = describeGroup(
      { levels },
      steps.map((step) => step.id),
    )
    return {
      ...group,
      isOpen: isOpen(level, id),
      start,
      end: start + before(level, id + 1) - before(level, id),
    }
  }

  const opensLevel = (level: number): boolean => level < depth || !!exceptions[level].ids.length
  const reaches = (level: number): boolean => levels.slice(0, level).every((_, above) => opensLevel(above))
  const hasLevels = levels.length > lastLevel || !reaches(levels.length)

  return {
    count,
    hasLevels,
    isComplete: !!order || !reaches(levels.length),
    groupAt(position) {
      const steps = stepsTo(position)
      return steps.at(-1)?.start === position ? placed(steps) : undefined
    },
    groupsAbove: (position) =>
      stepsTo(position)
        .filter(({ start }) => start < position)
        .map((_, level, steps) => placed(steps.slice(0, level + 1))),
    rowAt(position) {
      const step = order && stepsTo(position).at(lastLevel)
      if (step && position > step.start)
        return order[levels[lastLevel].starts[step.id] + position - step.start - 1]
    },
    find(path) {
      const ids = findGroup({ levels }, path)
      const steps = ids && stepsAlong(ids)
      return steps?.length ? placed(steps) : undefined
    },
    positionOfRow(row) {
      const inGroup = findRow({ levels, order }, row)
      const step = inGroup && stepsAlong(inGroup.ids)?.at(-1)
      return step && isOpen(lastLevel, step.id) ? step.start + 1 + inGroup.place : undefined
    },
  }
}
