/** A list as one line of text. Quotes keep a `;` or outer spaces in an item, and `""` is the empty item. */
export function joinList(items: readonly string[]): string {
  return items
    .map((item) => (/^$|^\s|\s$|[;"]/.test(item) ? `"${item.replaceAll('"', '""')}"` : item))
    .join('; ')
}

export function splitList(text: string): string[] {
  return [...text.matchAll(/\s*(?:"((?:[^"]|"")*)"\s*(?=;|$)|([^;]+))/g)].flatMap(([, quoted, bare]) =>
    quoted === undefined ? bare.trim() || [] : quoted.replaceAll('""', '"'),
  )
}
