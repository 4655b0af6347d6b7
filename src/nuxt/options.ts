import type { DisplayDensity } from '../composables/config'
import type { Messages } from '../locale/messages'

/** `winnow` in `nuxt.config`. To change one for a visitor, or while running, set it on `useNuxtApp().$winnow`. */
export interface ModuleOptions {
  /** A BCP 47 tag. Without it the server renders in `en-US`, and the browser then changes to its own. */
  locale?: string
  /** An IANA time zone. Without it the server renders in UTC, and the browser then changes to its own. */
  timeZone?: string
  /** A pack from `vue-winnow/locale`, or only the messages to replace. */
  messages?: Partial<Messages>
  displayDensity?: DisplayDensity
  /** False leaves `vue-winnow/style.css` for the app to import. */
  styles?: boolean
}

function isKnownToIntl(locale: unknown, timeZone?: unknown): boolean {
  try {
    Intl.DateTimeFormat(locale as string, { timeZone: timeZone as string })
    return true
  } catch {
    return false
  }
}

const rules: Record<keyof ModuleOptions, [expected: string, accepts: (value: unknown) => boolean]> = {
  locale: ['a tag such as "de-DE"', (value) => typeof value === 'string' && isKnownToIntl(value)],
  timeZone: ['a zone such as "Europe/Berlin"', (value) => isKnownToIntl('en', value)],
  messages: ['a pack imported from vue-winnow/locale', (value) => typeof value === 'object'],
  displayDensity: [
    '"comfortable", "cosy" or "compact"',
    (value) => value === 'comfortable' || value === 'cosy' || value === 'compact',
  ],
  styles: ['true or false', (value) => typeof value === 'boolean'],
}

/** Nuxt does not type-check its configuration, and a mistake would otherwise show only as a page renders. */
export function checkOptions(options: ModuleOptions): ModuleOptions {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name)) {
      throw new TypeError(`vue-winnow has no option "${name}". It has ${Object.keys(rules).join(', ')}.`)
    }
    const [expected, accepts] = rules[name as keyof ModuleOptions]
    if (value !== undefined && !accepts(value)) {
      throw new TypeError(`vue-winnow's option "${name}" must be ${expected}, not ${JSON.stringify(value)}.`)
    }
  }
  return options
}
