import { sections } from '../../site/sidebar.js'
import { filesIn } from './pages.js'

/** The site's sidebar lists every page but the front page, and nothing else. */
export function checkSidebar() {
  const listed = Object.values(sections).flatMap((names) => names.map((name) => `docs/${name}.md`))
  const pages = filesIn('docs', '.md').filter((page) => page !== 'docs/index.md')
  return [
    ...pages.filter((page) => !listed.includes(page)).map((page) => `site/sidebar.js lacks ${page}.`),
    ...listed
      .filter((page) => !pages.includes(page))
      .map((page) => `site/sidebar.js lists ${page}, which is not there.`),
  ]
}
