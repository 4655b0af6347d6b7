import type { Note } from './types'

const saveAsCsv = 'Open it in a spreadsheet program, and save it as CSV.'

/** What other kinds of file start with, whatever their name says. */
const signatures = {
  'PK\x03\x04': `This is an Excel workbook or another ZIP archive, and not a CSV file. ${saveAsCsv}`,
  '\xd0\xcf\x11\xe0': `This is an Excel workbook, and not a CSV file. ${saveAsCsv}`,
  '\x1f\x8b': 'This file is compressed with gzip. Unpack it first.',
  '%PDF-': 'This is a PDF document, and not a CSV file.',
  '\xff\xfe\0\0': 'This file is in UTF-32, which browsers cannot read. Save it as UTF-8.',
  '\0\0\xfe\xff': 'This file is in UTF-32, which browsers cannot read. Save it as UTF-8.',
}

function encodingOf(bytes: Uint8Array, start: string): string {
  if (start.startsWith('\xff\xfe')) return 'utf-16le'
  if (start.startsWith('\xfe\xff')) return 'utf-16be'
  // With no byte-order mark, UTF-16 shows by the zero beside each Latin letter.
  if (/(?:[^\0]\0){4}/.test(start))
    return start.search(/(?:[^\0]\0){4}/) % 2 || !bytes[0] ? 'utf-16be' : 'utf-16le'
  const text = new TextDecoder().decode(bytes)
  if (!text.includes('\ufffd')) return 'utf-8'
  // Older encodings are seldom valid UTF-8 by chance, so a file that mostly is has only been damaged.
  const count = (pattern: RegExp) => text.length - text.replace(pattern, '').length
  return count(/[\x80-\ufffc]/g) > count(/\ufffd/g) ? 'utf-8' : 'windows-1252'
}

/** The text of a file, with `\n` for every line break. Throws if the file is not text. */
export function decode(
  bytes: Uint8Array,
  chosen: string | undefined,
  notes: Note[],
): { text: string; encoding: string } {
  const start = String.fromCharCode(...bytes.subarray(0, 200))
  for (const [signature, message] of Object.entries(signatures))
    if (start.startsWith(signature)) throw new Error(message)

  const encoding = chosen ?? encodingOf(bytes, start)
  const decoder = new TextDecoder(encoding)
  // Unless it streams, Node 20 takes Windows-1252 for Latin-1, which lacks the euro sign.
  const decoded = decoder.decode(bytes, { stream: true }) + decoder.decode()
  // DOS ends a file with Ctrl+Z, and files that were joined keep their byte-order marks.
  const text = decoded.replace(/\r\n?/g, '\n').replaceAll('\ufeff', '').replaceAll('\x1a', '')

  const lineAt = (index: number) => text.slice(0, index).split('\n').length
  if (text.includes('\0'))
    throw new Error(
      `Line ${lineAt(text.indexOf('\0'))} holds a zero byte, so this is binary data or a damaged file.`,
    )
  if (/^\s*<(?:\?xml|!doctype|html|table)/i.test(text))
    throw new Error(`This is an HTML or XML document, and not a CSV file. ${saveAsCsv}`)
  if (/^\s*(?:\[\s*[[{]|\{\s*")/.test(text)) throw new Error('This is JSON, and not a CSV file.')

  const damage = text.indexOf('\ufffd')
  if (damage >= 0) {
    notes.push({
      text: `Line ${lineAt(damage)} has a character that cannot be read, and shows as \ufffd. Try another encoding.`,
      isWarning: true,
    })
  } else if (!chosen && encoding === 'windows-1252') {
    notes.push({
      text: 'The file is not UTF-8, so it is read as Windows-1252. If letters look wrong, choose another encoding.',
    })
  }
  return { text, encoding }
}
