import { advancedMessages } from './advanced'
import { chipMessages } from './chips'
import { excelMessages } from './excel'
import { filterMessages } from './filters'
import { gridMessages } from './grid'
import { remoteMessages } from './remote'
import { treeMessages } from './tree'

export const en = {
  ...chipMessages,
  ...filterMessages,
  ...gridMessages,
  ...excelMessages,
  ...advancedMessages,
  ...remoteMessages,
  ...treeMessages,
}
