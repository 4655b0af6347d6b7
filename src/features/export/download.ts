import type { Grid } from '../../grid-core/context'
import type { ExportFormat, ExportMethods, ExportProps } from './types'

/** The formats that the toolbar and the context menu offer. */
export function offeredFormats({ host, columns }: Grid): ExportFormat[] {
  const { allowExport, exportFormats = allowExport ? ['csv'] : [] } = host.props as ExportProps
  return [...new Set(exportFormats)].filter((format) => {
    const isKnown = format === 'csv' || format === 'xlsx'
    if (!isKnown)
      columns.options.value.onWarning?.(`\`exportFormats\` takes "csv" and "xlsx", not "${format}".`)
    return isKnown
  })
}

/** What the toolbar's button and the menu's items do. */
export function download({ host, problems }: Grid, format: ExportFormat): void {
  const { allowExport, exportFormats } = host.props as ExportProps
  const given = typeof allowExport === 'string' ? allowExport : 'export.csv'
  const fileName = exportFormats ? `${given.replace(/\.(csv|xlsx)$/i, '')}.${format}` : given
  const { exportCsv, exportXlsx } = host.exposed as ExportMethods
  void problems.attempt(async () => {
    if (format === 'csv') return exportCsv({ fileName })
    const warnings: string[] = []
    await exportXlsx({ fileName, onWarning: (message) => warnings.push(message) })
    // The file is saved, and the user is still to learn what it lacks.
    if (warnings.length) throw new Error(warnings.join(' '))
  })
}
