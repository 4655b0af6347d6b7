// The page's half of the benchmark: it calls a kit, watches the frames, and checks what they show.
import { columnsOf, formatters, rowHeight } from './columns.js'
import { hasBlanks, readScreen } from './screen.js'
import './page.css'

const patience = 30_000
const pixelsPerFrame = 100
/** A kit that cannot keep up scrolls for this long, and so for fewer frames. */
const longestScroll = 2500

/** Resolves in the first task after the next frame has been laid out and painted. */
const afterFrame = () =>
  new Promise((resolve) =>
    requestAnimationFrame(() => scheduler.postTask(resolve, { priority: 'user-blocking' })),
  )

async function frames(count) {
  while (count--) await afterFrame()
}

export function serve(kit) {
  const longTasks = new PerformanceObserver((list) => tasks.push(...list.getEntries()))
  const tasks = []
  longTasks.observe({ type: 'longtask' })
  let input, job

  function longestTaskSince(start) {
    const since = [...tasks.splice(0), ...longTasks.takeRecords()].filter(
      ({ startTime, duration }) => startTime + duration > start,
    )
    return Math.max(0, ...since.map(({ duration }) => duration))
  }

  /** The time at the end of the first frame that passes the test. */
  async function until(passes, wanted) {
    const deadline = performance.now() + patience
    for (;;) {
      await afterFrame()
      const now = performance.now()
      if (passes()) return now
      if (now > deadline) {
        const shown = readScreen(kit).join('\n')
        throw new Error(`Expected\n${wanted}\nbut the page shows ${kit.total?.() ?? 'these'} rows:\n${shown}`)
      }
    }
  }

  const startsWith = (rows) => readScreen(kit, rows.length).join('\n') === rows.join('\n')

  /** Tells whether scrolling reaches the last row. Measuring moves the end, so it is asked for on each frame. */
  async function checkBothEnds({ first, last }) {
    const scrollTo = (top) => void (kit.scroller().scrollTop = top)
    const checkStart = () => until(() => startsWith(first) || scrollTo(0), first.join('\n'))
    await checkStart()
    const height = kit.sort && kit.rows()[0].getBoundingClientRect().height
    if (height && Math.abs(height - rowHeight) > 1) throw new Error(`Rows are ${height} pixels high.`)
    const beyond = kit.rowBeyondScrolling?.()
    if (beyond && !last.startsWith(`${formatters.number(beyond.id)} |`))
      throw new Error(`Expected ${last} last.`)
    if (beyond) return false
    await until(() => readScreen(kit).at(-1) === last || scrollTo(1e9), `the last row, ${last}`)
    await checkStart()
    return true
  }

  window.bench = {
    async load(url, columnCount, options) {
      const rows = await (await fetch(url)).json()
      input = { host: document.querySelector('#host'), rows, columns: columnsOf(columnCount), ...options }
      await kit.prepare?.(input)
    },

    async time([method, ...values], answer) {
      // The first row is enough, unless it is there already.
      const before = method === 'mount' ? [] : readScreen(kit)
      const changed = answer.first.findIndex((row, i) => row !== before[i])
      if (changed < 0) throw new Error(`${method} would not change the screen, so it cannot be timed.`)
      const leading = answer.first.slice(0, changed + 1)
      const isWhole = () => !kit.isBusy?.() && (!kit.total || kit.total() === answer.total)

      await kit.settle?.()
      await frames(3)
      const start = performance.now()
      kit[method](...(method === 'mount' ? [input] : values))
      const first = await until(() => startsWith(leading), leading.join('\n'))
      const whole = isWhole() ? first : await until(isWhole, `${answer.total} rows`)
      await frames(2)
      return { first: first - start, whole: whole - start, task: longestTaskSince(start) }
    },

    /** A job is work that does not show in the first rows. It has a `run` to time, and a `check` that throws. */
    prepareJob: async (name) => void (job = await kit[name](input)),
    checkJob: () => job.check(),
    async timeJob() {
      await frames(3)
      const start = performance.now()
      const more = await job.run()
      await afterFrame()
      const whole = performance.now() - start
      await frames(2)
      return { first: whole, whole, task: longestTaskSince(start), stall: more?.stall }
    },

    checkBothEnds,

    /** Looking for blanks takes time on the main thread, so the pass that is timed does not. */
    async scroll(side, count, looksForBlanks) {
      const scroller = (side === 'scrollLeft' && kit.sideScroller?.()) || kit.scroller()
      const before = readScreen(kit, 1)[0]
      const deadline = performance.now() + longestScroll
      let [done, blanks, position] = [0, 0, scroller[side]]
      for (await afterFrame(); done < count && performance.now() < deadline; done++) {
        scroller[side] = position += pixelsPerFrame
        await afterFrame()
        if (looksForBlanks && hasBlanks(kit)) blanks++
      }
      if (readScreen(kit, 1)[0] === before) throw new Error('Scrolling did not change the screen.')
      return { frames: done, blanks }
    },

    async scrollBack(side, answer) {
      const scroller = (side === 'scrollLeft' && kit.sideScroller?.()) || kit.scroller()
      await until(() => startsWith(answer.first) || void (scroller[side] = 0), answer.first[0])
    },
  }
}
