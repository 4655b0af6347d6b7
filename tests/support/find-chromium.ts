import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const names = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
]
const usualPlaces = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
]

export function findChromium() {
  const { CHROME_PATH, PATH = '' } = process.env
  if (CHROME_PATH && !existsSync(CHROME_PATH)) throw new Error(`CHROME_PATH names no file: ${CHROME_PATH}`)
  const onPath = PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)))
  const found = CHROME_PATH || [...onPath, ...usualPlaces].find((file) => existsSync(file))
  if (found) return found
  throw new Error(
    'The browser tests need Chromium or Chrome, and none is on PATH. Install one (`apt-get install chromium`, ' +
      '`brew install --cask google-chrome`), or set CHROME_PATH to its executable.',
  )
}

/** Scrollbars stay visible, since they take part in layout. */
export function launchOptions() {
  return {
    executablePath: findChromium(),
    args: ['--disable-quic'],
    ignoreDefaultArgs: ['--hide-scrollbars'],
  }
}
