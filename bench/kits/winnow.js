import { WnGrid } from 'vue-winnow'
import { winnowKit } from './winnow-parts.js'

export default winnowKit(WnGrid)
