// A tilde takes the meaning from the character after it. Percent signs would not do: routers and browsers decode and
// encode those as they like.

/** Half of a surrogate pair cannot be in a URL. */
const loneSurrogate = /\p{Surrogate}/gu

export function escapeText(text: string, special: RegExp): string {
  return text.replace(special, '~$&').replace(loneSurrogate, (half) => `~u${half.charCodeAt(0).toString(16)}`)
}

/** As `escapeText`, except that empty text leaves a mark. */
export const escapeName = (name: string, special: RegExp): string => escapeText(name, special) || '~_'

export function unescapeText(text: string): string {
  return text.replace(/~(?:u(d[\da-f]{3})|_|(.))/gs, (_, code?: string, character = '') =>
    code ? String.fromCharCode(parseInt(code, 16)) : character,
  )
}

export interface Scanner {
  /** Passes over `text` if it comes next. */
  take(text: string): boolean
  /** The text up to one of those characters that has no tilde before it, still escaped. */
  until(stops: string): string
  /** Throws unless `text` comes next or, with none, nothing does. */
  expect(text?: string): void
}

export function scan(source: string): Scanner {
  let at = 0
  function take(text: string): boolean {
    const isNext = source.startsWith(text, at)
    if (isNext) at += text.length
    return isNext
  }
  return {
    take,
    until(stops) {
      const start = at
      while (at < source.length && !stops.includes(source[at])) at += source[at] === '~' ? 2 : 1
      return source.slice(start, at)
    },
    expect(text) {
      if (text ? take(text) : at >= source.length) return
      throw new SyntaxError(
        `Expected ${text ? `"${text}"` : 'nothing more'} after "${source.slice(Math.max(0, at - 30), at)}".`,
      )
    },
  }
}
