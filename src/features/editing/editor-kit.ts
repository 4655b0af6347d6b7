import { createEditorActions } from './editor-actions'
import type { EditorKit } from './use-editor'
import CellEditor from './CellEditor.vue'

const kit: EditorKit = { createEditorActions, CellEditor }
export default kit
