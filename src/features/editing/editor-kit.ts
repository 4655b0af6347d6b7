import CellEditor from './CellEditor.vue'
import { createEditorActions } from './editor-actions'
import type { EditorKit } from './use-editor'

const kit: EditorKit = { createEditorActions, CellEditor }
export default kit
