import type { Component } from 'vue'

/** What each `pages/<name>/page.ts` exports. The folder's name is the page's address. */
export interface Page {
  title: string
  section: 'Start' | 'Find rows' | 'Analyse' | 'Edit' | 'Data sources' | 'Components'
  order: number
  load: () => Promise<{ default: Component }>
}

export const pages: (Page & { name: string })[] = Object.entries(
  import.meta.glob<Page>('../pages/*/page.ts', { eager: true, import: 'page' }),
)
  .map(([path, page]) => ({ ...page, name: path.split('/')[2] }))
  .sort((a, b) => a.order - b.order)

export const sections = [...new Set(pages.map(({ section }) => section))].map((title) => ({
  title,
  pages: pages.filter(({ section }) => section === title),
}))
