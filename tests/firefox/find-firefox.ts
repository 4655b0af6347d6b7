import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { preferences } from './preferences'

const names = ['firefox-esr', 'firefox', 'firefox.exe']
const usualPlaces = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
]

function findFirefox() {
  const { FIREFOX_PATH, PATH = '' } = process.env
  if (FIREFOX_PATH && !existsSync(FIREFOX_PATH))
    throw new Error(`FIREFOX_PATH names no file: ${FIREFOX_PATH}`)
  const onPath = PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)))
  const found = FIREFOX_PATH || [...onPath, ...usualPlaces].find((file) => existsSync(file))
  if (found) return found
  throw new Error(
    'These tests need Firefox, and none is on PATH. Install it (`apt-get install firefox-esr`, ' +
      '`brew install --cask firefox`), or set FIREFOX_PATH to its executable.',
  )
}

/** This channel of Playwright's drives a stock Firefox through WebDriver BiDi. */
export function launchOptions() {
  return { channel: 'moz-firefox', executablePath: findFirefox(), firefoxUserPrefs: preferences }
}
