import { rollup } from 'rollup'
import { dts } from 'rollup-plugin-dts'
import { test } from 'vitest'
import { entries } from '../../support/entries'
import { emitDeclarations } from '../declarations'
import { record } from './output'

/** Leaves out comments, the link to the kit's internals, and global components, which would clash with today's. */
const publicPart = {
  name: 'public-part',
  transform: (code) =>
    code
      .replace(/^ *\/\*\*[^]*?\*\/\n/gm, '')
      .replace(/(readonly connect:) .*/, '$1 unknown;')
      .replace(/^declare module 'vue' \{[^]*?^\}/m, ''),
}

test('records the declarations', { timeout: 180_000 }, async () => {
  const folder = emitDeclarations()
  const bundle = await rollup({
    input: Object.fromEntries(entries.map(({ path }) => [path, `${folder}/${path}.d.ts`])),
    external: ['vue', 'pinia'],
    plugins: [publicPart, dts()],
  })
  const { output } = await bundle.generate({ entryFileNames: '[name].d.ts', chunkFileNames: 'shared.d.ts' })
  for (const { fileName, code } of output) await record(`types/${fileName}`, code)
})
