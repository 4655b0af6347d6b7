import { inject, type InjectionKey, type MaybeRefOrGetter } from 'vue'
import type { Messages } from '../locale/messages'
import type { CallContext } from '../sources/types'

export type DisplayDensity = 'comfortable' | 'cosy' | 'compact'

/** Defaults for every component of an app. Give a ref or a getter to change one while running. */
export interface WinnowOptions {
  /** A BCP 47 tag. The browser's by default. */
  locale?: MaybeRefOrGetter<string | undefined>
  /** An IANA time zone. The browser's by default. */
  timeZone?: MaybeRefOrGetter<string | undefined>
  /** A pack from `vue-winnow/locale`, or only the messages to replace. */
  messages?: MaybeRefOrGetter<Partial<Messages> | undefined>
  displayDensity?: MaybeRefOrGetter<DisplayDensity | undefined>
  /** Fetches a source's path, such as `/api/films`, while a server renders. The Nuxt module sets it. */
  serverFetch?: CallContext['serverFetch']
}

export const configKey: InjectionKey<WinnowOptions> = /* @__PURE__ */ Symbol.for('vue-winnow')

export function useConfig(): WinnowOptions {
  return inject(configKey, {})
}
