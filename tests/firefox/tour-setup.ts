import { firefox } from 'playwright'
import { beforeAll } from 'vitest'
import { useBrowser } from '../support/page'
import { adapt } from './bidi'
import { launchOptions } from './find-firefox'

beforeAll(async () => {
  const browser = adapt(await firefox.launch(launchOptions()))
  useBrowser(browser)
  return () => browser.close()
})
