export interface MenuItem<Value extends string = string> {
  value: Value
  label: string
  /** SVG path data on a 16 × 16 grid. */
  icon?: string
}
