import { readFileSync } from 'node:fs'
import vue from '@vitejs/plugin-vue'
import { defineConfig, type UserConfig } from 'vite'

const manifest = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'))
const external = [...Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }), /^node:/]
const scriptEntries = Object.values<{ default?: string }>(manifest.exports).flatMap(
  (target) => target.default?.replace(/^\.\/dist\/(.*)\.js$/, 'src/$1.ts') ?? [],
)

/** npm leaves `node_modules` folders out of a package, and Node reads `?` in a file name as a query. */
function outputName({ name }: { name: string }): string {
  return `${name.replace(/^.*node_modules\//, 'vendor/').replace(/\.vue_vue_type_script.*$/, '.vue.script')}.js`
}

const library: UserConfig = {
  // Hoisted constants make an app's bundle larger, and would speed up only what is drawn seldom: rows are no templates.
  plugins: [vue({ template: { compilerOptions: { hoistStatic: false, comments: false } } })],
  build: {
    target: 'es2022',
    minify: false,
    cssCodeSplit: true,
    lib: { entry: [...scriptEntries, 'src/nuxt/runtime.ts', 'src/theme/style.css'], formats: ['es'] },
    rollupOptions: {
      external,
      // One file per module, so that an app's bundler drops whole components.
      output: {
        preserveModules: true,
        preserveModulesRoot: 'src',
        entryFileNames: outputName,
        assetFileNames: 'style.css',
      },
    },
  },
}

// Histoire reads this file too, and must not get the library build.
export default defineConfig(() => (process.env.HISTOIRE ? { plugins: [vue()] } : library))
