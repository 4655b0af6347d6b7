import { commands } from 'vitest/browser'

const toBase64 = async (blob) => new Uint8Array(await blob.arrayBuffer()).toBase64()

/** The sheets of a workbook, as `read-workbook.py` describes them. */
export const readWithOpenpyxl = async (blob) => commands.readWithOpenpyxl(await toBase64(blob))

export const convertWithLibreOffice = async (blob, extension, target, locale) =>
  commands.convertWithLibreOffice(await toBase64(blob), extension, target, locale)
