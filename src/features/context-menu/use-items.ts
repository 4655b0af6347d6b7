import type { Grid } from '../../grid-core/context'
import type { FeatureMenu, MenuTarget } from '../../grid-core/feature'
import { sortItems } from './sort-items'
import type { ContextMenuItem, ContextMenuTarget, WnContextMenuProps } from './types'

interface Gathered {
  items: ContextMenuItem[]
  /** Why some features gave no items. */
  failures: unknown[]
}

export interface MenuItems {
  gather(target: MenuTarget): Promise<Gathered>
  /** The features answer with promises, and the browser's menu cannot wait. So they are asked ahead of the gesture. */
  prepare(target: MenuTarget): void
  /** False too when that is not known yet. */
  isEmpty(target: MenuTarget): boolean
}

const isSameCell = (a: MenuTarget, b: MenuTarget): boolean =>
  a.row === b.row && a.place.column === b.place.column && a.place.section === b.place.section

function publicTarget(grid: Grid, { key, row, column }: MenuTarget): ContextMenuTarget<object> {
  const chosen = row && grid.features.all('chosenRows').find((rows) => rows.has(key, row))
  return {
    row: row && grid.presentRow(key, row),
    key,
    column,
    isSelected: !!chosen,
    async rows() {
      if (chosen) return (await chosen.rows()).map((one) => grid.presentRow(one.key, one.row))
      const latest = key === undefined ? undefined : grid.rows.value.rowByKey(key)
      return row ? [grid.presentRow(key, latest ?? row)] : []
    },
  }
}

function checked(given: unknown): ContextMenuItem[] {
  if (!Array.isArray(given)) throw new TypeError('The `items` of a WnContextMenu must return an array.')
  const items = given.filter(Boolean)
  const wrong = items.findIndex(({ label, run }) => typeof label !== 'string' || typeof run !== 'function')
  if (wrong >= 0)
    throw new TypeError(
      `The menu item "${items[wrong].id ?? wrong}" needs a \`label\` and a \`run\` function.`,
    )
  return items
}

/** The items of the features and the core, as the app rearranges them. */
export function useItems(
  grid: Grid,
  props: Readonly<WnContextMenuProps<object>>,
  menus: FeatureMenu[],
): MenuItems {
  const listed = menus.map((menu) => menu(grid, grid.host.props))
  async function defaultsFor(target: MenuTarget): Promise<Gathered> {
    const ofFeatures = [...listed, ...grid.features.all('menuItems')].map(async (itemsFor) =>
      itemsFor(target),
    )
    const ofCore = sortItems(grid, target.column)
    const answers = await Promise.allSettled(target.row ? [...ofFeatures, ofCore] : [ofCore, ...ofFeatures])
    const groups = answers.map((answer) => (answer.status === 'fulfilled' ? answer.value : []))
    return {
      items: groups.flatMap((items) => items.map((item) => ({ ...item, group: items[0].id }))),
      failures: answers.flatMap((answer) => (answer.status === 'rejected' ? [answer.reason] : [])),
    }
  }
  const arranged = (target: MenuTarget, defaults: ContextMenuItem[]): unknown =>
    props.items ? props.items(publicTarget(grid, target), [...defaults]) : defaults

  let prepared: { target: MenuTarget; defaults?: Gathered } | undefined

  return {
    async gather(target) {
      const { items, failures } = await defaultsFor(target)
      return { items: checked(await arranged(target, items)), failures }
    },
    prepare(target) {
      if (!prepared || !isSameCell(prepared.target, target)) prepared = { target }
      const entry = prepared
      void defaultsFor(target).then((defaults) => (entry.defaults = defaults))
    },
    isEmpty(target) {
      const defaults = prepared && isSameCell(prepared.target, target) ? prepared.defaults : undefined
      if (!defaults || defaults.failures.length) return false
      // `gather` meets the same failure, and reports it.
      try {
        const items = arranged(target, defaults.items)
        if (items instanceof Promise) items.catch(() => {})
        return Array.isArray(items) && !items.some(Boolean)
      } catch {
        return false
      }
    },
  }
}
