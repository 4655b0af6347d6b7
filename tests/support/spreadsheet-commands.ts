// Lets a browser test hand a file to programs that we did not write. Files travel as base64.
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'

function findPython() {
  const found = ['python3', '/usr/bin/python3'].find(
    (one) => spawnSync(one, ['-c', 'import openpyxl']).status === 0,
  )
  if (!found) throw new Error('Install openpyxl. In Debian it is `python3-openpyxl`.')
  return found
}

export const spreadsheetCommands = {
  readWithOpenpyxl(_, file) {
    const input = Buffer.from(file, 'base64')
    const script = 'tests/support/read-workbook.py'
    return JSON.parse(execFileSync(findPython(), [script], { input, maxBuffer: Infinity }).toString())
  },

  /** `target` is what `--convert-to` takes, such as `csv:Text - txt - csv (StarCalc):9,34,76`. Gives the text. */
  convertWithLibreOffice(_, file, extension, target, locale = 'en_US') {
    const folder = mkdtempSync(join(tmpdir(), 'winnow-sheet-'))
    try {
      const [given, output] = [join(folder, `given.${extension}`), join(folder, 'output')]
      writeFileSync(given, Buffer.from(file, 'base64'))
      const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`
      const { error, stderr } = spawnSync(
        'soffice',
        [profile, '--headless', '--convert-to', target, '--outdir', output, given],
        { env: { ...process.env, LC_ALL: `${locale}.UTF-8` } },
      )
      if (error) throw new Error('Install LibreOffice Calc, with `soffice` on the PATH.', { cause: error })
      const [name] = readdirSync(output)
      if (!name) throw new Error(`LibreOffice could not read the file. ${stderr}`)
      return readFileSync(join(output, name), 'utf8')
    } finally {
      rmSync(folder, { recursive: true })
    }
  },
}
