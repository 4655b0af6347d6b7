// What `npm run fuzz` runs for one database.
import { expect, onTestFinished, test } from 'vitest'
import { databases } from './databases'
import { fuzz } from './fuzz'

const { database, count, seed } = JSON.parse(process.env.FUZZ)

test(`${database} agrees with the local engine`, async () => {
  const target = await databases[database](onTestFinished)
  const started = performance.now()
  const result = await fuzz(target, {
    count: Number(count ?? target.count ?? 100_000),
    seed: Number(seed),
    onProgress: (done) => done % 10_000 || console.log(`${database}: ${done} queries`),
    onDifference: (difference) => console.log(`${database} differs: ${JSON.stringify(difference)}\n`),
  })
  const rate = Math.round((result.count * 1000) / (performance.now() - started))
  console.log(
    `${database}: ${result.count} queries with seed ${seed}, ${rate} a second, ${result.differences.length} differences`,
  )
  expect(result.differences.length).toBe(0)
})
