import { isComposing } from './is-composing'

/** For the element around a set of controls: a key that one of them has used does not reach the app. */
export function keepUsedKey(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.key === 'Enter' || isComposing(event)) event.stopPropagation()
}
