import { inflateSync } from 'node:zlib'

const all = (text, pattern) => [...text.matchAll(pattern)]
const fromHex = (hex) => String.fromCharCode(...hex.match(/.{4}/g).map((unit) => parseInt(unit, 16)))

/** A font's `ToUnicode` table, by glyph. */
function charactersIn(table) {
  const characters = new Map()
  for (const [, block] of all(table, /beginbfchar(.*?)endbfchar/gs))
    for (const [, glyph, text] of all(block, /<(\w+)> <(\w+)>/g))
      characters.set(parseInt(glyph, 16), fromHex(text))
  for (const [, block] of all(table, /beginbfrange(.*?)endbfrange/gs))
    for (const [, ...range] of all(block, /<(\w+)> <(\w+)> <(\w+)>/g)) {
      const [first, last, code] = range.map((hex) => parseInt(hex, 16))
      for (let glyph = first; glyph <= last; glyph++)
        characters.set(glyph, String.fromCharCode(code + glyph - first))
    }
  return characters
}

/** The text on each page of a PDF that Chromium has written, with a space after each run. It reads no other PDFs. */
export function pdfPages(buffer) {
  const found = all(buffer.toString('latin1'), /^(\d+) 0 obj\n(.*?)\nendobj$/gms)
  const objects = new Map(found.map(([, id, body]) => [id, body]))
  const follow = (body, name) => objects.get(body.match(new RegExp(`/${name} (\\d+) 0 R`))[1])
  const streamOf = (body) =>
    inflateSync(Buffer.from(body.slice(body.indexOf('stream\n') + 7), 'latin1')).toString('latin1')

  function textOf(page) {
    let characters, glyphPattern
    let text = ''
    for (const [, font, glyphs] of all(
      streamOf(follow(page, 'Contents')),
      /\/(F\d+) [\d.]+ Tf|<(\w+)> Tj|^ET$/gm,
    )) {
      if (font) {
        characters = charactersIn(streamOf(follow(follow(page, font), 'ToUnicode')))
        glyphPattern = follow(page, font).includes('/Type3') ? /../g : /.{4}/g
      } else text += glyphs?.replace(glyphPattern, (glyph) => characters.get(parseInt(glyph, 16))) ?? ' '
    }
    return text.normalize('NFKC').replace(/\s+/g, ' ')
  }
  return [...objects.values()].filter((body) => /\/Type \/Page\b/.test(body)).map(textOf)
}
