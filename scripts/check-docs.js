// Holds the manual to the source. With --quick, the checks that need the compiler are skipped.
import { checkCodeCompiles } from './docs/compile.js'
import { checkCopies } from './docs/copies.js'
import { checkCssProperties } from './docs/css-properties.js'
import { checkLinks } from './docs/links.js'
import { checkReference } from './docs/reference/index.js'
import { checkSidebar } from './docs/sidebar.js'

const quick = process.argv.includes('--quick')
const checks = [checkLinks, checkCopies, checkSidebar, checkCssProperties]
if (!quick) checks.push(checkReference, checkCodeCompiles)

const problems = checks.flatMap((check) => check())
console.log(problems.join('\n') || `The manual passes ${checks.length} checks.`)
process.exitCode = problems.length ? 1 : 0
