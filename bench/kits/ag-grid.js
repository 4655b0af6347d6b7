// Without the Vue wrapper, cell renderers, row ids, type inference or row animation, each of which would cost time.
import { agGridKit } from './ag-grid-parts.js'

export default agGridKit().kit
