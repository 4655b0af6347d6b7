import { expect, test } from 'vitest'
import { openPlayground, violationsOf } from '../support/page'

const textsOf = (page, selector) => () => page.locator(selector).allInnerTexts()

async function drop(page, name, text, times = 1) {
  const dataTransfer = await page.evaluateHandle(
    ([name, text, times]) => {
      const transfer = new DataTransfer()
      transfer.items.add(new File([text.repeat(times)], name))
      return transfer
    },
    [name, text, times],
  )
  await page.dispatchEvent('h1', 'dragenter', { dataTransfer })
  await page.getByText('Drop the file to open it').waitFor()
  await page.dispatchEvent('h1', 'drop', { dataTransfer })
}

test('a file that is picked by keyboard is grouped and pivoted, and its dates wait for the visitor’s word', async () => {
  const page = await openPlayground('csv')
  await page.getByText('6,508 rows', { exact: true }).first().waitFor()
  const lines = [
    'Verkäufe',
    '',
    'Stadt;Tag;__proto__',
    'Köln;01.02.2024;1.200,5',
    'Köln;02.03.2024;2',
    'Ulm;01.02.2024;3',
    'Ulm;02.02.2024;4',
  ]
  const choosing = page.waitForEvent('filechooser')
  await page.getByRole('button', { name: 'Choose a file' }).press('Enter')
  const buffer = Buffer.from(lines.join('\r\n'), 'latin1')
  await (await choosing).setFiles({ name: 'sales.csv', mimeType: 'text/csv', buffer })

  await expect
    .poll(textsOf(page, '.wn-group-value, .wn-group-total-value'))
    .toEqual(['Köln', '1,202.5', 'Ulm', '7.0'])
  await page.getByText('Choose the order of dates').waitFor()
  expect(await violationsOf(page)).toEqual([])
  await page.getByLabel('Order of dates').selectOption('dayFirst')
  await page.getByText('Mar 2, 2024').waitFor()

  await page.getByRole('button', { name: 'Pivot' }).click()
  await expect
    .poll(textsOf(page, '[data-section="bottom"] > *'))
    .toEqual(['Grand total', '1,207.5', '2.0', '1,209.5'])
})

test('a dropped workbook and a huge file are refused with their causes, and the next file is read', async () => {
  const page = await openPlayground('csv')
  await drop(page, 'book.csv', 'PK\x03\x04')
  await expect
    .poll(textsOf(page, '[role="alert"]'))
    .toEqual([expect.stringMatching(/^book.csv.*Excel workbook/s)])
  await drop(page, 'huge.csv', 'a,b,c\n', 9e6)
  await page.getByText('It has 54 MB, and this page reads up to 50 MB.').waitFor()
  await drop(page, 'codes.csv', 'zip.code,town\n00501,<b>Holtsville</b>')
  await expect.poll(textsOf(page, '[data-section="body"] > *')).toEqual(['00501', '<b>Holtsville</b>'])
})
