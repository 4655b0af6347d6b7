import { fileURLToPath } from 'node:url'
import * as kit from '../index'
import type { Nuxt } from './host'
import { checkOptions, type ModuleOptions } from './options'

export type { ModuleOptions }

const from = 'vue-winnow'
const exportsLike = (pattern: RegExp): string[] => Object.keys(kit).filter((name) => pattern.test(name))

/** Nuxt imports each where a template uses it, so a page ships only what it shows. */
function addComponents(nuxt: Nuxt): void {
  nuxt.hook('components:extend', (components) => {
    const taken = new Set(components.map(({ pascalName }) => pascalName))
    for (const pascalName of exportsLike(/^Wn/).filter((name) => !taken.has(name))) {
      const kebabName = pascalName.replace(/\B[A-Z]/g, '-$&').toLowerCase()
      components.push({
        pascalName,
        kebabName,
        export: pascalName,
        filePath: from,
        shortPath: from,
        chunkName: `components/${kebabName}`,
        mode: 'all',
        prefetch: false,
        preload: false,
      })
    }
  })
}

/** With a low priority, since many an app has a `useOrderStore` of its own. */
function addComposables(nuxt: Nuxt): void {
  nuxt.hook('imports:extend', (imports) => {
    for (const name of exportsLike(/^use/)) imports.push({ name, from, priority: -1 })
  })
}

function addPlugin(nuxt: Nuxt, options: ModuleOptions): void {
  const runtime = fileURLToPath(import.meta.url)
    .replaceAll('\\', '/')
    .replace(/index(\.\w+)$/, 'runtime$1')
  const filename = 'vue-winnow.plugin.ts'
  const code = `import { defineNuxtPlugin } from '#app/nuxt'
import { setUp } from ${JSON.stringify(runtime)}

export default defineNuxtPlugin({
  name: 'vue-winnow',
  setup: (nuxtApp) => ({ provide: { winnow: setUp(nuxtApp, ${JSON.stringify(options)}) } }),
})
`
  nuxt.options.build.templates.push({ filename, write: true, getContents: () => code })
  // At the end of the modules' plugins: after that of @pinia/nuxt, and before the app's own.
  nuxt.options.plugins.push({ src: `${nuxt.options.buildDir}/${filename}` })
}

function install(inline: ModuleOptions, nuxt: Nuxt): void {
  if (nuxt.options.winnow === false) return
  const { styles = true, ...options } = checkOptions({ ...nuxt.options.winnow, ...inline })
  // First, so that the app's own rules win.
  if (styles) nuxt.options.css.unshift(`${from}/style.css`)
  // Bundled with the app, the kit gets the same copies of Vue and Pinia as the app does.
  nuxt.options.build.transpile.push(from)
  addComponents(nuxt)
  addComposables(nuxt)
  addPlugin(nuxt, options)
}

export interface WinnowModule {
  (options: ModuleOptions, nuxt: object): void
  getMeta(): Promise<{ name: string; configKey: string }>
}

/** The Nuxt module: `modules: ['vue-winnow/nuxt']`, with its options under `winnow`. */
const winnowModule: WinnowModule = /* @__PURE__ */ Object.assign(
  (options: ModuleOptions, nuxt: object) => install(options, nuxt as Nuxt),
  { getMeta: async () => ({ name: from, configKey: 'winnow' }) },
)

export default winnowModule
