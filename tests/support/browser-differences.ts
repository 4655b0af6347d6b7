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

/** Firefox 153's tab can crash when Playwright clicks after axe has run, so the audits are left to Chromium. */
export const canRunAxe = server.browser !== 'firefox'
