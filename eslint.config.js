import js from '@eslint/js'
import vue from 'eslint-plugin-vue'
import ts from 'typescript-eslint'

const frameworks = ['vue', 'pinia', '@vue/*', '@vueuse/*']
const dom = ['window', 'document', 'navigator', 'requestAnimationFrame', 'HTMLElement', 'ResizeObserver']

/** Imports point one way: components → composables → stores → sources → query, with virtual beside query. */
function layer(folder, foldersAbove, { plain = false } = {}) {
  const patterns = [
    { regex: `^(\\.\\./)+(${foldersAbove.join('|')})(/|$)`, message: `${folder} sits below that layer.` },
    {
      regex: '^(vue-winnow|(\\.\\./)+(index|plugin)$)',
      message: 'Import the module, not the package entry.',
    },
  ]
  if (plain) patterns.push({ group: frameworks, message: `${folder} is plain TypeScript.` })
  return {
    files: [`src/${folder}/**`],
    ignores: ['**/*.test.ts', '**/*.fixture.*', '**/*.css'],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': plain ? ['error', ...dom] : 'off',
    },
  }
}

const vueLayers = ['stores', 'composables', 'components', 'nuxt']

export default ts.config(
  { ignores: ['**/dist', '**/.histoire', '**/.nuxt', '**/.output', '**/.cache', 'tests/released/v*'] },
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/essential'],
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: ts.parser } },
    rules: { 'vue/no-v-html': 'error' },
  },
  { rules: { 'no-undef': 'off', 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: ['error', 'smart'] } },
  {
    files: ['src/**/*.ts'],
    ignores: ['**/*.test.ts', '**/*.fixture.*'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  layer('query', ['sources', 'virtual', ...vueLayers], { plain: true }),
  layer('virtual', ['query', 'sources', ...vueLayers], { plain: true }),
  layer('sources', vueLayers, { plain: true }),
  layer('stores', vueLayers.slice(1)),
  layer('composables', vueLayers.slice(2)),
  layer('components', vueLayers.slice(3)),
)
