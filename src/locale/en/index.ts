import { advancedMessages } from './advanced'
import { chipMessages } from './chips'
import { excelMessages } from './excel'
import { filterMessages } from './filters'
import { gridMessages } from './grid'
import { gridToolMessages } from './grid-tools'
import { paginatorMessages } from './paginator'
import { remoteMessages } from './remote'
import { requestMessages } from './requests'
import { treeMessages } from './tree'

export const en = {
  language: 'en',
  ...chipMessages,
  ...filterMessages,
  ...gridMessages,
  ...gridToolMessages,
  ...excelMessages,
  ...advancedMessages,
  ...remoteMessages,
  ...paginatorMessages,
  ...requestMessages,
  ...treeMessages,
}
