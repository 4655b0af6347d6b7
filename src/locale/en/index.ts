import { addressMessages } from './address'
import { advancedMessages } from './advanced'
import { bucketMessages } from './buckets'
import { cellRangeMessages } from './cell-range'
import { chipGroupMessages } from './chip-groups'
import { chipMessages } from './chips'
import { columnGroupMessages } from './column-groups'
import { conflictMessages } from './conflicts'
import { contextMenuMessages } from './context-menu'
import { dayInputMessages } from './day-input'
import { dormantRuleMessages } from './dormant-rule'
import { editingMessages } from './editing'
import { excelMessages } from './excel'
import { exportMessages } from './export'
import { filterMessages } from './filters'
import { gridMessages } from './grid'
import { gridToolMessages } from './grid-tools'
import { groupingMessages } from './grouping'
import { loadingMessages } from './loading'
import { filterMenuMessages, pickerMessages, tagConditionMessages } from './options'
import { paginatorMessages } from './paginator'
import { pivotMessages } from './pivot'
import { pivotAreaMessages } from './pivot-areas'
import { pivotMenuMessages } from './pivot-menu'
import { printMessages } from './print'
import { remoteMessages } from './remote'
import { requestMessages } from './requests'
import { rowDetailMessages } from './row-detail'
import { rowDragMessages } from './row-drag'
import { rowMenuMessages } from './row-menu'
import { selectionMessages } from './selection'
import { sortingMessages } from './sorting'
import { summaryMessages } from './summaries'
import { treeMessages } from './tree'
import { treeMenuMessages } from './tree-menu'
import { valueMenuMessages } from './value-menu'
import { valueMessages } from './values'

/** A pack that was written before these existed still has to compile, so they are optional in `Messages`. */
export const optionalMessages = {
  ...cellRangeMessages,
  ...chipGroupMessages,
  ...pivotAreaMessages,
  ...pivotMenuMessages,
  ...columnGroupMessages,
  ...contextMenuMessages,
  ...groupingMessages,
  ...bucketMessages,
  ...rowDragMessages,
  ...pickerMessages,
  ...tagConditionMessages,
  ...filterMenuMessages,
  ...rowMenuMessages,
  ...addressMessages,
  ...valueMenuMessages,
  ...conflictMessages,
  ...dayInputMessages,
  ...dormantRuleMessages,
  ...exportMessages,
  ...loadingMessages,
  ...pivotMessages,
  ...printMessages,
  ...rowDetailMessages,
  ...summaryMessages,
  ...treeMenuMessages,
  ...valueMessages,
}

export const en = {
  language: 'en',
  ...chipMessages,
  ...filterMessages,
  ...gridMessages,
  ...sortingMessages,
  ...editingMessages,
  ...selectionMessages,
  ...gridToolMessages,
  ...excelMessages,
  ...advancedMessages,
  ...remoteMessages,
  ...paginatorMessages,
  ...requestMessages,
  ...treeMessages,
  ...optionalMessages,
}
