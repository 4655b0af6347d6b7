import type { Component } from 'vue'
import { createEditorActions } from './editor-actions'
import GridConflict from './GridConflict.vue'
import GridEditBar from './GridEditBar.vue'
import { sendChanges } from './send-changes'
import { withEditor } from './with-editor'

/** What a grid loads once it can be edited. It is one chunk, so whatever an editor takes can be saved at once. */
export interface EditorKit {
  createEditorActions: typeof createEditorActions
  sendChanges: typeof sendChanges
  withEditor: typeof withEditor
  GridConflict: Component
  GridEditBar: Component
}

const kit: EditorKit = { createEditorActions, sendChanges, withEditor, GridConflict, GridEditBar }
export default kit
