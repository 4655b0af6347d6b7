import { onTestFinished } from 'vitest'
import { cdp, commands, server } from 'vitest/browser'

/** Only Chromium has DevTools' protocol. Firefox is driven through WebDriver BiDi. */
export const hasDevTools = server.browser === 'chromium'

/** Skips a test, given its context, in a browser whose driver cannot do `what`. */
export function needsDevTools({ skip }, what) {
  skip(!hasDevTools, `${what} needs DevTools' protocol, which ${server.browser} lacks`)
}

/** Puts the page in a time zone for one test. */
export async function useTimeZone(zone) {
  const set = (timezone) =>
    hasDevTools
      ? cdp().send('Emulation.setTimezoneOverride', { timezoneId: timezone ?? '' })
      : commands.bidi('emulation.setTimezoneOverride', { timezone })
  await set(zone)
  onTestFinished(() => set(null))
}

/** WebDriver has no name for the keyboard's menu key, so Firefox gets the shortcut that stands for it. */
export const menuKey = hasDevTools ? '{ContextMenu}' : '{Shift>}{F10}{/Shift}'

/** Firefox counts sixtieths of a pixel, and passes them through 32-bit floats, which hold whole pixels up to here. */
const longestExactLength = server.browser === 'firefox' ? 2 ** 24 / 15 : Infinity

/** A position in a scroller: exact, or the nearest pixel where the browser itself cannot be exact. */
export function asDrawn(position, scroller) {
  // Adding 0 turns -0 into 0.
  return scroller.scrollHeight > longestExactLength ? Math.round(position) + 0 : position
}
