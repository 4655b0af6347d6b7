import { advancedMessages } from './advanced'
import { chipMessages } from './chips'
import { conflictMessages } from './conflicts'
import { dayInputMessages } from './day-input'
import { dormantRuleMessages } from './dormant-rule'
import { editingMessages } from './editing'
import { excelMessages } from './excel'
import { filterMessages } from './filters'
import { gridMessages } from './grid'
import { gridToolMessages } from './grid-tools'
import { loadingMessages } from './loading'
import { paginatorMessages } from './paginator'
import { remoteMessages } from './remote'
import { requestMessages } from './requests'
import { rowDetailMessages } from './row-detail'
import { selectionMessages } from './selection'
import { treeMessages } from './tree'
import { valueMessages } from './values'

/** A pack that was written before these existed still has to compile, so they are optional in `Messages`. */
export const optionalMessages = {
  ...conflictMessages,
  ...dayInputMessages,
  ...dormantRuleMessages,
  ...loadingMessages,
  ...rowDetailMessages,
  ...valueMessages,
}

export const en = {
  language: 'en',
  ...chipMessages,
  ...filterMessages,
  ...gridMessages,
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
