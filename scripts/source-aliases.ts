import { fileURLToPath } from 'node:url'
import type { Alias } from 'vite'

const src = fileURLToPath(new URL('../src', import.meta.url))

/** Lets the playground, stories and tests import `vue-winnow` by name and get the source. */
export const sourceAliases: Alias[] = [
  { find: /^vue-winnow$/, replacement: `${src}/index.ts` },
  { find: /^vue-winnow\/style\.css$/, replacement: `${src}/theme/style.css` },
  { find: /^vue-winnow\/(\w+)$/, replacement: `${src}/$1/index.ts` },
]
