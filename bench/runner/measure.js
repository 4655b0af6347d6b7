import { join } from 'node:path'
import { cache, write } from './files.js'
import { kits, steps, suites } from './suites.js'

/** Script objects and the buffers of typed arrays, in megabytes. */
async function usedHeap(session) {
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage')
  return (usedSize + backingStorageSize) / 1e6
}

async function heapOf(session) {
  await session.send('HeapProfiler.collectGarbage')
  return usedHeap(session)
}

async function busyTime(session) {
  const { metrics } = await session.send('Performance.getMetrics')
  return metrics.find(({ name }) => name === 'TaskDuration').value * 1000
}

/** One kit's way through one suite, in a page of its own. Gives figures by `<step>.<name>`, or throws. */
export async function measure(browser, origin, { suite: name, kit, data, groups, profile }) {
  const suite = suites[name]
  const answers = data.answers[kits[kit].order ?? 'locale']
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, locale: 'en-US' })
  const session = await page.context().newCDPSession(page)
  const call = (method, ...values) =>
    page.evaluate(([method, values]) => window.bench[method](...values), [method, values])
  const errors = []
  page.on('pageerror', (error) => errors.push(error))

  async function profiled(step, action) {
    if (!profile) return action()
    await session.send('Profiler.enable')
    await session.send('Profiler.setSamplingInterval', { interval: 200 })
    await session.send('Profiler.start')
    const result = await action()
    const stopped = await session.send('Profiler.stop')
    write(join(cache, 'profiles', `${name}-${kit}-${step}.cpuprofile`), JSON.stringify(stopped.profile))
    return result
  }

  let shown
  async function timeCall(step) {
    shown = answers[step]
    const figures = await profiled(step, () => call('time', steps[step].call, shown))
    return { ...figures, reachesEnd: +(await call('checkBothEnds', shown)) }
  }

  /** The heap is sampled as the job runs, garbage included. */
  async function timeJob(step) {
    await call('prepareJob', steps[step].job)
    const before = await heapOf(session)
    let [peak, isRunning] = [0, true]
    const running = profiled(step, () => call('timeJob')).finally(() => (isRunning = false))
    const sampling = (async () => {
      for (; isRunning; await page.waitForTimeout(100)) peak = Math.max(peak, await usedHeap(session))
    })()
    const [figures] = await Promise.all([running, sampling])
    peak = Math.max(peak, await usedHeap(session))
    await call('checkJob')
    return { ...figures, peak: peak - before, kept: (await heapOf(session)) - before }
  }

  async function timeScrolling(step) {
    const { side } = steps[step]
    const { blanks } = await call('scroll', side, 40, true)
    const frame = await profiled(step, async () => {
      const before = await busyTime(session)
      const { frames } = await call('scroll', side, 100, false)
      return ((await busyTime(session)) - before) / frames
    })
    await call('scrollBack', side, shown)
    return { frame, blanks }
  }

  try {
    await page.goto(`${origin}/pages/${kit}.html`)
    await call('load', data.url, suite.columns, { measured: suite.measured })
    await session.send('Performance.enable', { timeDomain: 'threadTicks' })
    const heapBefore = await heapOf(session)
    // The collector's threads and the page's start-up would share the cores with the first step.
    await page.waitForTimeout(400)
    const figures = {}
    for (const step of suite.steps) {
      const { group, side, job } = steps[step]
      if (group && groups && !groups.includes(group)) continue
      const taken = await (side ? timeScrolling : job ? timeJob : timeCall)(step).catch((cause) =>
        errors.push(cause),
      )
      if (errors.length) {
        const path = join(cache, `failed-${name}-${kit}.png`)
        await page.screenshot({ path })
        throw new Error(`${kit} failed "${step}" in ${name}: see ${path}`, { cause: errors[0] })
      }
      for (const [figure, value] of Object.entries(taken)) figures[`${step}.${figure}`] = value
    }
    const task = Math.max(...suite.steps.map((step) => figures[`${step}.task`] ?? 0))
    return { ...figures, task, heap: (await heapOf(session)) - heapBefore }
  } finally {
    await page.close()
  }
}
