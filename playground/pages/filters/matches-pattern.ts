import type { CustomCondition } from 'vue-winnow'

let pattern = /(?:)/

/** A condition of the app's own, with an icon, and a message for a pattern that is not valid. */
export const matchesPattern: CustomCondition = {
  name: 'matches',
  label: 'Matches pattern',
  icon: 'M10.5 2.5v7M7.5 4.25l6 3.5m0-3.5l-6 3.5M3 11h2v2H3z',
  validate(value) {
    try {
      new RegExp(String(value))
    } catch {
      return 'Not a valid regular expression'
    }
  },
  test(cell, value, _row, { ignoreCase }) {
    const flags = ignoreCase === false ? '' : 'i'
    // Compiled once for all the rows.
    if (pattern.source !== value || pattern.flags !== flags) pattern = new RegExp(String(value), flags)
    return pattern.test(String(cell))
  },
}
