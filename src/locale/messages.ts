import type { en } from './en'
import type { Message } from './format-message'

/** Every string that the kit shows or announces. */
export type Messages = Record<keyof typeof en, Message>
