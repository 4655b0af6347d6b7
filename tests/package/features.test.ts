import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { build } from 'vite'
import { expect, test } from 'vitest'

const page = `
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import * as kit from './src'
import './src/theme/style.css'
export { kit }
export const render = (props) => renderToString(createSSRApp(() => h(kit.WnGrid, props)))`

/** Deletes the lines that import from a feature, and those that use what these import. */
function withoutFeature(text, feature) {
  const isImport = (line) => line.includes(`/features/${feature}'`) || line.includes(`/features/${feature}/`)
  const lines = text.split('\n')
  const names = lines
    .filter(isImport)
    .flatMap((line) => /^import.*\{(.*)\}/.exec(line)?.[1].match(/\w+/g) ?? [])
  return lines
    .filter((line) => !isImport(line) && !names.includes(/^ {2}(?:& |Pick<)?(\w+)/.exec(line)?.[1]))
    .join('\n')
}

/** The exports that are nothing without a feature. */
const goesWith = {
  tree: /^export.*(WnTreeGrid|tree-types|typed-tree-grid).*/gm,
  pivot: /^export.*(WnPivotGrid|pivot-types).*/gm,
  'context-menu': /^export.*WnContextMenu.*/gm,
}

test.each(readdirSync('src/features'))(
  'without the folder %s and its lines in grids, the grid builds and runs',
  async (feature) => {
    const root = resolve(`.cache/without/${feature}`)
    rmSync(root, { recursive: true, force: true })
    cpSync('src', `${root}/src`, { recursive: true })
    rmSync(`${root}/src/features/${feature}`, { recursive: true })
    for (const name of readdirSync(`${root}/src/grids`)) {
      const file = `${root}/src/grids/${name}`
      const text = readFileSync(file, 'utf8')
      writeFileSync(file, withoutFeature(text.replace(goesWith[feature] ?? '', ''), feature))
    }
    writeFileSync(`${root}/page.js`, page)
    await build({
      root,
      configFile: false,
      logLevel: 'error',
      plugins: [vue()],
      build: {
        ssr: 'page.js',
        rollupOptions: { output: { entryFileNames: 'page.mjs', chunkFileNames: '[name]-[hash].mjs' } },
      },
    })

    const { render } = await import(`${root}/dist/page.mjs`)
    const html = await render({
      data: [
        { id: 1, name: 'bee' },
        { id: 2, name: 'cat' },
        { id: 3, name: 'ant' },
      ],
      primaryKey: 'id',
      columns: [{ field: 'name', editable: true, summaries: ['count'] }],
      sorting: [{ field: 'name', direction: 'asc' }],
      search: 't',
      allowFiltering: true,
      rowSelection: 'multiple',
    })
    expect(html.match(/(?<=>)(ant|bee|cat)(?=<)/g)).toEqual(['ant', 'cat'])
    expect(html.includes('data-section="filter"')).toBe(feature !== 'filter-row')
    expect(html.includes('role="checkbox"')).toBe(feature !== 'selection')
    rmSync(root, { recursive: true })
  },
)
