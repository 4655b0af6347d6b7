import { type InjectionKey, type Ref } from 'vue'
import { injectPart } from '../../grid-core/context'
import type { DraftGroup } from './draft-tree'
import type { EditorColumn, FilterSubject } from './subject'
import type { EditorText } from './use-editor-text'
import type { NodeDrag } from './use-node-drag'
import type { TreeActions } from './use-tree-actions'

/** A rule's row, as Apply sees it. */
export interface RuleControl {
  /** Whether what is typed can be read. If not, a message says why. */
  isReadable(): boolean
  /** Shows what the rule lacks, and returns whether it is whole. */
  check(): boolean
  focusProblem(): void
}

export interface EditorContext extends EditorText {
  subject(): FilterSubject
  root: Readonly<Ref<DraftGroup>>
  /** The columns that can be chosen. */
  offered: Readonly<Ref<readonly EditorColumn[]>>
  actions: TreeActions
  drag: NodeDrag
  /** By the rule's id. */
  controls: Map<number, RuleControl>
  submit(): void
}

export const editorKey: InjectionKey<EditorContext> = /* @__PURE__ */ Symbol('advanced filter')

export function useEditorContext(): EditorContext {
  return injectPart(editorKey)
}
