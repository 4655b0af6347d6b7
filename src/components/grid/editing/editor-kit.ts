import { createEditorActions } from '../../../composables/grid/editing/editor-actions'
import type { EditorKit } from '../../../composables/grid/editing/use-editor'
import CellEditor from './CellEditor.vue'

const kit: EditorKit = { createEditorActions, CellEditor }
export default kit
