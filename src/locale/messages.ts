import type { en } from './en'
import type { Message } from './format-message'

/** Every string that the kit shows or announces. */
export interface Messages extends Record<Exclude<keyof typeof en, 'language'>, Message> {
  /** The BCP 47 tag whose plural rules these messages follow, whatever locale formats the numbers. */
  language: string
}
