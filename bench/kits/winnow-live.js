import { batchOf } from '../page/feed.js'
import { liveKit } from './winnow-live-parts.js'

const { kit, rows, apply } = liveKit()

export default { ...kit, update: (number) => apply(batchOf(rows().length, number)) }
