import { declaration, escapeText, mainNamespace } from './xml'

export interface CellStyle {
  /** A spreadsheet's format code, such as `#,##0.00`. */
  format?: string
  /** Both are bold. A header is shaded, and a total shrinks to fit its column. */
  role?: 'header' | 'total'
  align?: 'left' | 'center' | 'right'
  indent?: number
  wrap?: boolean
}

export interface StyleSheet {
  /** The number by which a cell names its style. */
  idOf(style: CellStyle): number
  toXml(): string
}

/** Lower numbers are the built-in formats. */
const firstOwnFormat = 164
const deepestIndent = 250

const list = (tag: string, items: string[]): string =>
  items.length ? `<${tag} count="${items.length}">${items.join('')}</${tag}>` : ''
const font = (weight = ''): string => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`
const fill = (pattern: string, colour = ''): string =>
  `<fill><patternFill patternType="${pattern}">${colour}</patternFill></fill>`
const sides = ['left', 'right', 'top', 'bottom']
const border = (side: (name: string) => string): string =>
  `<border>${sides.map(side).join('')}<diagonal/></border>`

function numberIn(known: Map<string, number>, entry: string, first = 0): number {
  const id = known.get(entry) ?? first + known.size
  known.set(entry, id)
  return id
}

export function createStyleSheet(): StyleSheet {
  const formats = new Map<string, number>()
  const styles = new Map<string, number>()

  function idOf({ format, role, align, indent, wrap }: CellStyle): number {
    const formatId = format ? numberIn(formats, format, firstOwnFormat) : 0
    const isHeader = role === 'header'
    const alignment = [
      align && `horizontal="${align}"`,
      `vertical="${isHeader ? 'center' : 'top'}"`,
      indent && `indent="${Math.min(indent, deepestIndent)}"`,
      wrap && 'wrapText="1"',
      role === 'total' && format !== '@' && 'shrinkToFit="1"',
    ]
    const look = `fontId="${+!!role}" fillId="${isHeader ? 2 : 0}" borderId="${+isHeader}" xfId="0"`
    const applied = ['NumberFormat', 'Font', 'Fill', 'Border', 'Alignment'].map((part) => `apply${part}="1"`)
    return numberIn(
      styles,
      `<xf numFmtId="${formatId}" ${look} ${applied.join(' ')}><alignment ${alignment.filter(Boolean).join(' ')}/></xf>`,
    )
  }
  // Cells that name no style have the first.
  idOf({})

  function toXml(): string {
    const codes = [...formats].map(
      ([code, id]) => `<numFmt numFmtId="${id}" formatCode="${escapeText(code)}"/>`,
    )
    const parts = [
      list('numFmts', codes),
      list('fonts', [font(), font('<b/>')]),
      // The format reserves the first two fills.
      list('fills', [fill('none'), fill('gray125'), fill('solid', '<fgColor rgb="FFF1F3F5"/>')]),
      list('borders', [
        border((side) => `<${side}/>`),
        border((side) => `<${side} style="thin"><color rgb="FFC9CED6"/></${side}>`),
      ]),
      list('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
      list('cellXfs', [...styles.keys()]),
      list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    ]
    return `${declaration}<styleSheet ${mainNamespace}>${parts.join('')}</styleSheet>`
  }

  return { idOf, toXml }
}
