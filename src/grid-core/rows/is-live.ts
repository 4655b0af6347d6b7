import { liveVersionOf } from '../../query/live/delta'
import type { GridProps } from '../host'

/** Whether rows may come, go and move at any time, and not by the user's doing. */
export const isLive = ({ remote, data }: GridProps): boolean => !!(remote ?? liveVersionOf(data))
