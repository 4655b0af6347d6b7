import js from '@eslint/js'
import vue from 'eslint-plugin-vue'
import ts from 'typescript-eslint'

const frameworks = ['vue', 'pinia', '@vue/*', '@vueuse/*']
const dom = ['window', 'document', 'navigator', 'requestAnimationFrame', 'HTMLElement', 'ResizeObserver']

// A component may stand in a shadow root, an iframe or another window, where these would be the wrong ones.
const surroundings =
  `window document navigator innerWidth innerHeight scrollX scrollY devicePixelRatio visualViewport
  addEventListener removeEventListener getComputedStyle getSelection matchMedia requestAnimationFrame cancelAnimationFrame
  ResizeObserver MutationObserver IntersectionObserver`
    .split(/\s+/)
    .map((name) => ({ name, message: "Use the element's own window, through composables/dom.ts." }))
const instanceOfGlobal = {
  selector:
    'BinaryExpression[operator="instanceof"] > Identifier.right[name=/^(Node|ShadowRoot|\\w*(Element|Event))$/]',
  message: 'Each window has classes of its own.',
}

/** Keeps a folder from importing those above it. */
function layer(folder, foldersAbove, { plain = false, more = [] } = {}) {
  const patterns = [
    { regex: `^(\\.\\./)+(${foldersAbove.join('|')})(/|$)`, message: `${folder} sits below that layer.` },
    {
      regex: '^(vue-winnow|(\\.\\./)+(index|plugin)$)',
      message: 'Import the module, not the package entry.',
    },
    ...more,
  ]
  if (plain) patterns.push({ group: frameworks, message: `${folder} is plain TypeScript.` })
  return {
    files: [`src/${folder}/**`],
    ignores: ['**/*.test.ts', '**/*.fixture.*', '**/*.css'],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': [
        'error',
        spreadIntoCall,
        instanceOfGlobal,
        dynamicImportOf(foldersAbove.join('|')),
      ],
      'no-restricted-globals': ['error', ...(plain ? dom : surroundings)],
    },
  }
}

// From the bottom up. Below them are sources and then query, with virtual beside query.
const vueLayers = ['stores', 'composables', 'components', 'grid-core', 'features', 'grids', 'nuxt']
const intoFeature = {
  regex: '^\\.\\./[^./]',
  message: 'Features meet through contributions, and import no other.',
}

// `no-restricted-imports` does not see `import()`.
const dynamicImportOf = (folders) => ({
  selector: `ImportExpression > Literal[value=/\\.\\.\\u002f(${folders})/]`,
  message: 'An import on demand follows the layers too.',
})
const spreadIntoCall = {
  selector: 'CallExpression[callee.property.name=/^(push|unshift|splice|max|min)$/] > SpreadElement',
  message: 'A large array overflows the stack when it is spread into a call.',
}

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
  // The name of a Nuxt page is its route.
  { files: ['docs/recipes/**/pages/*.vue'], rules: { 'vue/multi-word-component-names': 'off' } },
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
  layer('grid-core', vueLayers.slice(4)),
  layer('features', vueLayers.slice(5), { more: [intoFeature] }),
  // From a folder inside a feature, the other features are two levels up.
  {
    ...layer('features', vueLayers.slice(5), { more: [{ ...intoFeature, regex: '^\\.\\./\\.\\./[^./]' }] }),
    files: ['src/features/*/*/*.{ts,vue}'],
  },
  // These ask about the window that runs the code, and about no element's.
  {
    files: ['src/composables/{dom,environment}.ts', 'src/stores/pinia.ts'],
    rules: { 'no-restricted-globals': 'off' },
  },
)
