import { onActivated, onDeactivated } from 'vue'

/** Closes a popup when `KeepAlive` puts its page away, or on the way back if its code arrived only in between. */
export function closeWhenAway(close: () => void): void {
  onDeactivated(close)
  onActivated(close)
}
