import type { Component } from 'vue'
import DragPreview from './DragPreview.vue'
import DropLine from './DropLine.vue'

/** What is drawn only while rows are moved. */
const marks: Record<'DragPreview' | 'DropLine', Component> = { DragPreview, DropLine }
export default marks
