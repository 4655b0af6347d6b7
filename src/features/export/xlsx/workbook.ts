import { openSheet, type Sheet, type SheetLayout, type SheetRow, type WrittenSheet } from './sheet'
import type { StyleSheet } from './styles'
import { cutTo, declaration, escapeText, mainNamespace, schemas } from './xml'
import { entryOf, toZip } from './zip'

export interface WorkbookOptions extends SheetLayout {
  name: string
  styles: StyleSheet
  onCut(column: number): void
}

export interface Workbook {
  /** Gives a promise now and then, which must be awaited before the next row. */
  add(row: SheetRow): Promise<void> | undefined
  /** `footer` ends the last sheet. */
  close(footer: SheetRow[]): Promise<Blob>
}

const mostRows = 1_048_576
const mostColumns = 16_384
const longestName = 31

const mediaType = 'application/vnd.openxmlformats-officedocument.spreadsheetml'
const relationTypes = `${schemas}/officeDocument/2006/relationships`

/** The nearest name that Excel accepts. The sheets after the first are numbered. */
export function sheetName(wanted: string, index: number): string {
  const number = index ? ` (${index + 1})` : ''
  const plain = wanted.replace(/[[\]:*?/\\\p{Cc}\p{Cs}\ufffe\uffff]+/gu, ' ').replace(/^['\s]+/, '')
  const name = cutTo(plain, longestName - number.length).replace(/['\s]+$/, '') || 'Sheet'
  // Excel keeps this name for itself.
  return /^history$/i.test(name + number) ? `${name}_` : name + number
}

function relationsXml(targets: [type: string, path: string][]): string {
  const entries = targets.map(
    ([type, path], i) => `<Relationship Id="rId${i + 1}" Type="${relationTypes}/${type}" Target="${path}"/>`,
  )
  return `${declaration}<Relationships xmlns="${schemas}/package/2006/relationships">${entries.join('')}</Relationships>`
}

function contentTypesXml(sheets: WrittenSheet[]): string {
  const override = (path: string, type: string): string =>
    `<Override PartName="/${path}" ContentType="${mediaType}.${type}+xml"/>`
  return (
    `${declaration}<Types xmlns="${schemas}/package/2006/content-types">` +
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
    '<Default Extension="xml" ContentType="application/xml"/>' +
    override('xl/workbook.xml', 'sheet.main') +
    override('xl/styles.xml', 'styles') +
    `${sheets.map(({ entry }) => override(entry.name, 'worksheet')).join('')}</Types>`
  )
}

function workbookXml(sheets: WrittenSheet[], wanted: string): string {
  const names = sheets.map((_, index) => escapeText(sheetName(wanted, index)))
  const listed = names.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`)
  const filters = sheets.map(
    ({ filtered }, i) =>
      `<definedName name="_xlnm._FilterDatabase" localSheetId="${i}" hidden="1">` +
      `'${names[i].replaceAll("'", "''")}'!${filtered}</definedName>`,
  )
  return (
    `${declaration}<workbook ${mainNamespace} xmlns:r="${relationTypes}"><bookViews><workbookView/></bookViews>` +
    `<sheets>${listed.join('')}</sheets><definedNames>${filters.join('')}</definedNames></workbook>`
  )
}

/** Rows that a sheet has no room for go on in another, under the same header. */
export function openWorkbook(options: WorkbookOptions): Workbook {
  const { widths, name, styles, onCut } = options
  if (!widths.length || widths.length > mostColumns)
    throw new RangeError(`A sheet needs from 1 to 16,384 columns, and the grid shows ${widths.length}.`)
  const written: WrittenSheet[] = []
  const nextSheet = (): Sheet => openSheet(`xl/worksheets/sheet${written.length + 1}.xml`, options, onCut)
  let sheet = nextSheet()

  async function turnSheet(): Promise<void> {
    written.push(await sheet.close([]))
    sheet = nextSheet()
  }

  function add(row: SheetRow): Promise<void> | undefined {
    if (sheet.rowCount === mostRows) return turnSheet().then(() => add(row))
    return sheet.add(row) ? sheet.flush() : undefined
  }

  return {
    add,
    async close(footer) {
      if (footer.length && sheet.rowCount + 1 + footer.length > mostRows) await turnSheet()
      written.push(await sheet.close(footer))
      const sheets = written.map(({ entry }): [string, string] => [
        'worksheet',
        entry.name.replace('xl/', ''),
      ])
      const parts = await Promise.all([
        entryOf('[Content_Types].xml', contentTypesXml(written)),
        entryOf('_rels/.rels', relationsXml([['officeDocument', 'xl/workbook.xml']])),
        entryOf('xl/workbook.xml', workbookXml(written, name)),
        entryOf('xl/_rels/workbook.xml.rels', relationsXml([...sheets, ['styles', 'styles.xml']])),
        entryOf('xl/styles.xml', styles.toXml()),
      ])
      return toZip([...parts, ...written.map(({ entry }) => entry)], `${mediaType}.sheet`)
    },
  }
}
