// The parts of Nuxt's public interfaces that the module uses, so that neither it nor its build depends on Nuxt.
import type { App } from 'vue'
import type { ModuleOptions } from './options'

interface BuildHooks {
  'components:extend': { pascalName: string; [setting: string]: unknown }[]
  'imports:extend': { name: string; from: string; priority?: number }[]
}

export interface Nuxt {
  hook<Name extends keyof BuildHooks>(name: Name, extend: (list: BuildHooks[Name]) => void): void
  options: {
    winnow?: ModuleOptions | false
    buildDir: string
    css: string[]
    plugins: { src: string }[]
    build: {
      transpile: string[]
      templates: { filename: string; write: boolean; getContents(): string }[]
    }
  }
}

export interface NuxtApp {
  vueApp: App
  payload: Record<string, unknown>
  ssrContext?: { event: { fetch(url: string, init: RequestInit): Promise<Response> } }
  hook(name: 'app:rendered', callback: () => void): unknown
}
