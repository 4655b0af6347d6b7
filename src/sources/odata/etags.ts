import { keyReader } from '../../query/keys'
import type { Key } from '../../query/types'
import { keySpeller } from './keys'
import type { AnyODataOptions } from './options'

/** The ETags of the rows that a source has handed out most recently. */
export interface Etags {
  get(key: Key): string | undefined
  set(key: Key, etag: string | undefined): void
  remember(entity: object): void
}

/** At least this many tags are kept, and at most twice as many. */
const generationSize = 100_000

/** From version 4.01 a service may leave out the prefix. */
export function etagOf(entity: object | null | undefined): string | undefined {
  const { '@odata.etag': long, '@etag': short } = (entity ?? {}) as Record<string, unknown>
  const etag = long ?? short
  // The tag goes into a header, which in a `$batch` is a line of the body.
  return typeof etag === 'string' && /^[ -~]+$/.test(etag) ? etag : undefined
}

export function createEtags(options: AnyODataOptions): Etags {
  const keyOf = keyReader(options.primaryKey)
  const spellKey = keySpeller(options)
  let recent = new Map<string, string>()
  let older = new Map<string, string>()

  function set(key: Key | undefined, etag: string | undefined): void {
    if (key === undefined) return
    const name = spellKey(key)
    older.delete(name)
    if (etag === undefined) return void recent.delete(name)
    if (recent.set(name, etag).size >= generationSize) [older, recent] = [recent, new Map()]
  }

  return {
    get: (key) => recent.get(spellKey(key)) ?? older.get(spellKey(key)),
    set,
    remember: (entity) => set(keyOf(entity), etagOf(entity)),
  }
}
