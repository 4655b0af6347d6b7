import type { Component } from 'vue'
import CellEditor from './CellEditor.vue'
import { createEditorActions } from './editor-actions'
import GridConflict from './GridConflict.vue'
import GridEditBar from './GridEditBar.vue'
import { sendChanges } from './send-changes'

/** What a grid loads once it can be edited. It is one chunk, so whatever an editor takes can be saved at once. */
export interface EditorKit {
  createEditorActions: typeof createEditorActions
  sendChanges: typeof sendChanges
  CellEditor: Component
  GridConflict: Component
  GridEditBar: Component
}

const kit: EditorKit = { createEditorActions, sendChanges, CellEditor, GridConflict, GridEditBar }
export default kit
