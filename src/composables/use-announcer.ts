import { shallowRef, type Ref } from 'vue'

export interface Announcer {
  /** What the live region holds. */
  text: Readonly<Ref<string>>
  say(text: string): void
}

export function useAnnouncer(): Announcer {
  const text = shallowRef('')
  // A screen reader stays silent when the same words are set twice.
  return { text, say: (words) => (text.value = words === text.value ? `${words}\u00a0` : words) }
}
