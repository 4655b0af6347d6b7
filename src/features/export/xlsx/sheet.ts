import { columnName, cutTo, declaration, escapeText, mainNamespace } from './xml'
import { openEntry, type ZipEntry } from './zip'

export interface SheetCell {
  value: string | number | boolean | undefined
  style: number
}

export interface SheetRow {
  cells: (SheetCell | undefined)[]
  /** Its level in the outline, from 0. */
  depth?: number
  /** The rows under it are hidden. */
  isClosed?: boolean
  isHidden?: boolean
}

/** Cells of a row that are joined. All count from 0, and `last` is included. */
export interface Merge {
  row: number
  first: number
  last: number
}

/** What every sheet of a workbook starts with. */
export interface SheetLayout {
  /** In pixels. */
  widths: number[]
  header: SheetRow[]
  merges: Merge[]
  frozenColumns: number
  isRtl: boolean
}

export interface WrittenSheet {
  entry: ZipEntry
  /** The cells under the autofilter, such as `$A$1:$C$9`. */
  filtered: string
}

export interface Sheet {
  readonly rowCount: number
  /** Whether enough has been added to be worth a `flush`. */
  add(row: SheetRow): boolean
  flush(): Promise<void>
  /** `footer` stands apart from the rows, so that filtering and sorting leave it where it is. */
  close(footer: SheetRow[]): Promise<WrittenSheet>
}

export const longestText = 32_767
const deepestLevel = 7
const widestColumn = 255
const pixelsPerDigit = 7
/** Compressing this many characters takes a few milliseconds. */
const pieceLength = 100_000

function headXml({ widths, header, frozenColumns, isRtl }: SheetLayout, levels: number): string {
  const split = `${frozenColumns ? `xSplit="${frozenColumns}" ` : ''}ySplit="${header.length}"`
  const corner = `topLeftCell="${columnName(frozenColumns)}${header.length + 1}"`
  const pane = `<pane ${split} ${corner} activePane="bottom${frozenColumns ? 'Right' : 'Left'}" state="frozen"/>`
  const columns = widths.map((pixels, i) => {
    const width = Math.min(widestColumn, pixels / pixelsPerDigit).toFixed(2)
    return `<col min="${i + 1}" max="${i + 1}" width="${width}" customWidth="1"/>`
  })
  return (
    `${declaration}<worksheet ${mainNamespace}><sheetPr><outlinePr summaryBelow="0"/></sheetPr>` +
    `<sheetViews><sheetView rightToLeft="${+isRtl}" workbookViewId="0">${pane}</sheetView></sheetViews>` +
    `<sheetFormatPr defaultRowHeight="15" outlineLevelRow="${levels}"/><cols>${columns.join('')}</cols><sheetData>`
  )
}

/** Writes one sheet as its rows come. `onCut` is told the column of each text that is too long for a cell. */
export function openSheet(path: string, layout: SheetLayout, onCut: (column: number) => void): Sheet {
  const entry = openEntry(path)
  const names = layout.widths.map((_, index) => columnName(index))
  let waiting = ''
  let rowCount = 0
  let levels = 0
  let hasHead = false

  function cellXml({ value, style }: SheetCell, column: number): string {
    const start = `<c r="${names[column]}${rowCount}" s="${style}"`
    if (typeof value === 'number') return `${start}><v>${value}</v></c>`
    if (typeof value === 'boolean') return `${start} t="b"><v>${+value}</v></c>`
    if (!value) return `${start}/>`
    if (value.length > longestText) onCut(column)
    const text = value.length > longestText ? `${cutTo(value, longestText - 1)}…` : value
    const space = /^\s|\s$|[\t\n]/.test(text) ? ' xml:space="preserve"' : ''
    return `${start} t="inlineStr"><is><t${space}>${escapeText(text)}</t></is></c>`
  }

  function add({ cells, depth = 0, isClosed, isHidden }: SheetRow): boolean {
    const level = Math.min(depth, deepestLevel)
    levels = Math.max(levels, level)
    waiting += `<row r="${++rowCount}"${level ? ` outlineLevel="${level}"` : ''}`
    waiting += `${isHidden ? ' hidden="1"' : ''}${isClosed ? ' collapsed="1"' : ''}>`
    cells.forEach((cell, column) => cell && (waiting += cellXml(cell, column)))
    waiting += '</row>'
    return waiting.length > pieceLength
  }

  function flush(): Promise<void> {
    // The head says how wide the outline's margin is. The first rows have to tell, since the rest is not known yet.
    const piece = hasHead ? waiting : headXml(layout, levels) + waiting
    hasHead = true
    waiting = ''
    return entry.write(piece)
  }

  layout.header.forEach(add)
  return {
    get rowCount() {
      return rowCount
    },
    add,
    flush,
    async close(footer) {
      const filtered = `$A$${layout.header.length}:$${names.at(-1)}$${rowCount}`
      if (footer.length) rowCount++
      footer.forEach(add)
      const merges = layout.merges.map(
        ({ row, first, last }) => `<mergeCell ref="${names[first]}${row + 1}:${names[last]}${row + 1}"/>`,
      )
      waiting += `</sheetData><autoFilter ref="${filtered.replaceAll('$', '')}"/>`
      if (merges.length) waiting += `<mergeCells count="${merges.length}">${merges.join('')}</mergeCells>`
      waiting += '</worksheet>'
      await flush()
      return { entry: await entry.close(), filtered }
    },
  }
}
