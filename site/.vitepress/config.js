import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { defineConfig, postcssIsolateStyles } from 'vitepress'
import { slug } from '../../scripts/docs/slug.js'
import { sourceAliases } from '../../scripts/source-aliases.ts'
import { sections } from '../sidebar.js'
import { labelledCells, liveExamples } from './markdown.js'

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url))
const titleOf = (name) => readFileSync(fromRoot(`docs/${name}.md`), 'utf8').match(/^# (.*)/m)[1]

const sidebar = Object.entries(sections).map(([text, names], index) => ({
  text,
  collapsed: index > 0,
  items: names.map((name) => ({ text: titleOf(name), link: `/${name}` })),
}))

const logo = readFileSync(new URL('logo.svg', import.meta.url), 'utf8')
const logoUrl = `data:image/svg+xml,${encodeURIComponent(logo)}`

/** VitePress asks Vite to pre-bundle its own dependencies, which Vite cannot find from docs/. They work unbundled. */
const skipOwnDependencies = {
  name: 'skip-own-dependencies',
  configResolved({ optimizeDeps }) {
    optimizeDeps.include = optimizeDeps.include.filter((name) => !name.startsWith('vitepress >'))
  },
}

export default defineConfig({
  title: 'vue-winnow',
  description: JSON.parse(readFileSync(fromRoot('package.json'), 'utf8')).description,
  srcDir: '../docs',
  outDir: 'dist',
  cacheDir: '.cache',
  head: [['link', { rel: 'icon', href: logoUrl }]],
  markdown: {
    anchor: { slugify: slug },
    // Braces in a page are text, as they are on GitHub.
    attrs: { disable: true },
    config: (markdown) => markdown.use(liveExamples).use(labelledCells),
  },
  transformPageData({ relativePath, frontmatter }) {
    if (relativePath.startsWith('reference/')) frontmatter.pageClass = 'reference'
  },
  themeConfig: {
    logo: logoUrl,
    nav: [
      { text: 'Guide', link: '/getting-started' },
      { text: 'Recipes', link: '/recipes/express', activeMatch: '^/recipes/' },
      { text: 'Reference', link: '/reference/WnGrid', activeMatch: '^/reference/' },
      { text: 'Comparison', link: '/comparison' },
    ],
    sidebar,
    outline: [2, 3],
    search: { provider: 'local', options: { detailedView: true } },
    footer: { message: 'Released under the MIT licence.' },
  },
  vite: {
    // VitePress points every import of Vue at its own copy, so the kit's source and Pinia share that one.
    resolve: { alias: sourceAliases },
    plugins: [skipOwnDependencies],
    optimizeDeps: {
      include: ['pinia', '@vueuse/core', '@floating-ui/dom', 'vuedraggable/src/vuedraggable.js'],
    },
    server: { fs: { allow: [fromRoot('.')] } },
    build: { target: 'es2022', chunkSizeWarningLimit: 1500 },
    // Keeps the site's styles out of `.vp-raw`, where the examples run.
    css: { postcss: { plugins: [postcssIsolateStyles({ includeFiles: [/base\.css/, /vp-doc\.css/] })] } },
  },
})
