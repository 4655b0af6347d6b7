import type { App, Component, Plugin } from 'vue'
import * as standalone from './components'
import { configKey, type WinnowOptions } from './composables/config'
import * as grids from './grids'

type WinnowComponents = typeof standalone & typeof grids

declare module 'vue' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges into Vue's own interface
  interface GlobalComponents extends WinnowComponents {}
}

/** Registers every component, and sets the app's defaults. */
export const Winnow: Plugin<[options?: WinnowOptions]> = {
  install(app: App, options: WinnowOptions = {}): void {
    app.provide(configKey, options)
    for (const [name, component] of Object.entries({ ...standalone, ...grids }))
      app.component(name, component as Component)
  },
}
