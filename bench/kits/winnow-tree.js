import { WnTreeGrid } from 'vue-winnow'
import { winnowKit } from './winnow-parts.js'

export default winnowKit(WnTreeGrid, { foreignKey: 'parentId', expansionDepth: 0 })
