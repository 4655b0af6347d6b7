import type { en, optionalMessages } from './en'
import type { Message } from './format-message'

type OptionalName = keyof typeof optionalMessages | 'gridConflict' | 'gridNeedsSerialize'
type RequiredName = Exclude<keyof typeof en, OptionalName | 'language'>

/** Every string that the kit shows or announces. One that a pack lacks is shown in English. */
export interface Messages extends Record<RequiredName, Message>, Partial<Record<OptionalName, Message>> {
  /** The BCP 47 tag whose plural rules these messages follow, whatever locale formats the numbers. */
  language: string
}
