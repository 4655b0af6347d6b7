export const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
export const schemas = 'http://schemas.openxmlformats.org'
export const mainNamespace = `xmlns="${schemas}/spreadsheetml/2006/main"`

const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

/** Markup, what XML cannot hold or would change, and an underscore that a reader would take for such a character. */
const special = /[&<>"\ufffe\uffff\p{Cs}]|[^\t\n -\u{10ffff}]|_(?=x[\da-f]{4})/giu

/** Text for an element or an attribute. A workbook spells a character that XML lacks as `_x0001_`. */
export function escapeText(text: string): string {
  return text.replace(
    special,
    (found) => entities[found] ?? `_x${found.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  )
}

/** `A` for 0, and `AA` for 26. */
export function columnName(index: number): string {
  return (index < 26 ? '' : columnName(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26))
}

/** At most `length` UTF-16 units, with no half of a character at the end. */
export const cutTo = (text: string, length: number): string => text.slice(0, length).replace(/\p{Cs}$/u, '')
