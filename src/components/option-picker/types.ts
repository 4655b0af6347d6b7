export interface PickerProps {
  /** The input's accessible name. */
  label: string
  locale?: string
  /** Starts as if this had been typed. */
  typed?: string
  /** The list opens with the focus, and so Escape is not used up by closing it. */
  open?: boolean
}

export interface PickerMethods {
  focus(): void
  /** Enters text as if it were typed. */
  type(text: string): void
  /** Drops what was typed. */
  reset(): void
  /** Takes what is typed. False, with a message, if it is no value. */
  check(): boolean
}
