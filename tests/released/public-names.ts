import { readdirSync, readFileSync } from 'node:fs'
import { createPinia } from 'pinia'
import * as kit from 'vue-winnow'
import * as languages from 'vue-winnow/locale'
import { entries, exportsOf } from '../support/entries'

const namesIn = (declared = []) => (Array.isArray(declared) ? declared : Object.keys(declared))
const exportsLike = (pattern) => Object.entries(kit).filter(([name]) => pattern.test(name))

/** A property counts only where a rule reads it, since setting any other has no effect. */
function cssProperties() {
  const styles = readdirSync('src', { recursive: true })
    .filter((name) => /\.(css|vue)$/.test(name))
    .map((name) => readFileSync(`src/${name}`, 'utf8'))
  return [...new Set(styles.join('').match(/(?<=var\(\s*)--wn-[\w-]+/g))].sort()
}

/** Today's public names, in lists by what they name. */
export async function publicNames() {
  const names = { 'CSS properties': cssProperties(), messages: Object.keys(languages.en) }
  for (const entry of entries) {
    const { values, types } = await exportsOf(entry)
    names[`${entry.name} values`] = values
    names[`${entry.name} exports`] = [...values, ...types]
  }
  for (const [name, component] of exportsLike(/^Wn/)) {
    names[`${name} props`] = namesIn(component.props)
    names[`${name} events`] = namesIn(component.emits)
  }
  for (const [name, useStore] of exportsLike(/^use\w+Store$/)) {
    const store = useStore('example', createPinia())
    names[`${name} id`] = [store.$id]
    names[`${name} state`] = Object.keys(store.$state)
    names[`${name} actions`] = Object.keys(store).filter(
      (key) => /^[a-z]/.test(key) && typeof store[key] === 'function',
    )
  }
  return Object.fromEntries(Object.entries(names).filter(([, list]) => list.length))
}
