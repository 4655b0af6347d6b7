import { expect, test } from 'vitest'
import winnowModule from '.'

function install(winnow, inline = {}) {
  const hooks = {}
  const build = { transpile: [], templates: [] }
  const options = { winnow, buildDir: '/app/.nuxt', css: ['app.css'], plugins: [], build }
  winnowModule(inline, { options, hook: (name, extend) => (hooks[name] = extend) })
  return { ...options, hooks }
}

test("the styles come before the app's own, unless they are turned off", () => {
  expect(install().css).toEqual(['vue-winnow/style.css', 'app.css'])
  expect(install({ styles: false }).css).toEqual(['app.css'])
  expect(install(false).plugins).toEqual([])
})

test('options beside the module win over those under its key', () => {
  const { build } = install({ locale: 'de', timeZone: 'UTC' }, { locale: 'fr' })
  expect(build.templates[0].getContents()).toContain('{"locale":"fr","timeZone":"UTC"}')
})

test("an app's own component keeps its name", () => {
  const components = [{ pascalName: 'WnChip', filePath: 'own' }]
  install().hooks['components:extend'](components)
  expect(components.filter(({ pascalName }) => pascalName === 'WnChip')).toHaveLength(1)
  expect(components.map(({ kebabName }) => kebabName)).toContain('wn-virtual-for')
})

test.each([
  [{ density: 'compact' }, 'no option "density"'],
  [{ displayDensity: 'cozy' }, '"cosy" or "compact", not "cozy"'],
  [{ locale: 'de_DE' }, 'such as "de-DE", not "de_DE"'],
  [{ timeZone: 'Berlin' }, 'such as "Europe/Berlin", not "Berlin"'],
  [{ messages: 'de' }, 'a pack imported from vue-winnow/locale, not "de"'],
])('%j stops the build with a message that names the mistake', (options, message) => {
  expect(() => install(options)).toThrow(message)
})
