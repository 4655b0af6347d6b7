import { expect, onTestFinished, test } from 'vitest'
import { openDatabase } from '../../playground/server/databases'
import { tables } from '../../playground/server/tables'
import { openPlayground } from '../support/page'

const patiently = { timeout: 60_000 }
const titles = ['In the browser', 'In the database']

/** The name, the count and the summaries of the first groups of a level. */
function figuresIn(page, title, level, count) {
  return page
    .getByRole('treegrid', { name: title })
    .locator(`[data-kind="group"][aria-level="${level}"]`)
    .evaluateAll(
      (rows, most) =>
        rows
          .slice(0, most)
          .map((row) =>
            [...row.querySelectorAll('.wn-group-value, .wn-group-count, .wn-group-total-value')].map((part) =>
              part.textContent.trim(),
            ),
          ),
      count,
    )
}

test('the figures in the browser and in the database are those of a GROUP BY', async () => {
  const [page, { driver, load, close }] = await Promise.all([
    openPlayground('grouping'),
    openDatabase(undefined, () => {}),
  ])
  onTestFinished(close)
  await load('flights', tables.flights)

  async function expectFigures(level, name, rest) {
    const rows = await driver.execute(
      `SELECT ${name} AS name, count(*) AS flights, round(avg(delay), 2) AS mean, max(delay) AS most,
        sum(distance) AS miles FROM flights ${rest}`,
      [],
    )
    const text = (figure) => Number(figure).toLocaleString('en-US')
    const expected = rows.map(({ name, flights, mean, most, miles }) => [
      name,
      `${text(flights)} ${+flights === 1 ? 'row' : 'rows'}`,
      ...[mean, most, miles].map(text),
    ])
    expect(expected.length).toBeGreaterThan(2)
    for (const title of titles)
      await expect.poll(() => figuresIn(page, title, level, expected.length), patiently).toEqual(expected)
  }

  await expectFigures(
    2,
    'origin',
    `WHERE date < '2001-02-01T00:00Z' GROUP BY origin ORDER BY miles DESC LIMIT 6`,
  )

  await page.getByRole('button', { name: 'Collapse all' }).first().click()
  await expectFigures(1, `to_char(date AT TIME ZONE 'UTC', 'FMMonth YYYY')`, 'GROUP BY 1 ORDER BY min(date)')

  const bar = page.getByRole('group', { name: 'Grouping' }).last()
  await page
    .getByRole('treegrid', { name: titles[1] })
    .locator('[role="columnheader"][data-field="destination"]')
    .dragTo(bar.locator('.wn-chip').first(), {
      sourcePosition: { x: 20, y: 20 },
      targetPosition: { x: 4, y: 10 },
    })
  await expectFigures(1, 'destination', 'GROUP BY destination ORDER BY destination LIMIT 6')
})
