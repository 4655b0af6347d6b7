export { en } from './en'
export type { Message, PluralMessage } from './format-message'
export type { Messages } from './messages'
