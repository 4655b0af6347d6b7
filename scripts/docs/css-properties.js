import { filesIn, pages, read } from './pages.js'

const namesIn = (files) =>
  new Set(files.flatMap((file) => read(file).match(/--wn-[a-z-]*[a-z](?![a-z*<-])/g) ?? []))

/** The manual names every `--wn-*` property that the styles use, and no other. */
export function checkCssProperties() {
  const used = namesIn(filesIn('src', '.css'))
  const listed = namesIn(pages())
  return [
    ...[...used].filter((name) => !listed.has(name)).map((name) => `The manual lacks ${name}.`),
    ...[...listed].filter((name) => !used.has(name)).map((name) => `No style uses ${name}.`),
  ]
}
