import type { Grid } from '../../grid-core/context'
import type { ExportMethods, ExportProps } from './types'

/** What the toolbar's button and the menu's item do. */
export function download({ host, problems }: Grid): void {
  const { allowExport } = host.props as ExportProps
  const fileName = typeof allowExport === 'string' ? allowExport : 'export.csv'
  void problems.attempt(() => (host.exposed as ExportMethods).exportCsv({ fileName }))
}
