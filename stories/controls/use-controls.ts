import { computed, reactive, shallowRef, toRaw, toRef, watch, type ComputedRef, type Ref } from 'vue'
import type { Control, Setting } from './kinds'

export type ControlsFor<Props> = { [Name in keyof Props]: Control<Props[Name]> }

declare const propTypes: unique symbol
/** What each control is set to. It must be a top-level variable of the story, or Histoire does not pass it on. */
export type Settings<Props = unknown> = Record<string, Setting> & { readonly [propTypes]?: Props }

export interface Field {
  name: string
  control: Control<unknown>
  setting: Ref<Setting>
  /** While the setting will not do, `value` is the last that did. */
  reading: ComputedRef<{ value: unknown; problem?: string }>
}

// Kept apart from the settings, because Histoire drops the functions from what it copies.
const fields = new WeakMap<Settings, Field[]>()
export const fieldsOf = (settings: Settings) => fields.get(toRaw(settings))!

/** Counts the changes to any control. */
export const changes = shallowRef(0)

/** Declares a control for each prop. `PropControls` draws them, and `propsOf` gives the props to bind. */
export function useControls<Props>(controls: ControlsFor<Props>): Settings<Props> {
  const entries = Object.entries<Control<unknown>>(controls)
  const settings = reactive(Object.fromEntries(entries.map(([name, { initial }]) => [name, initial])))
  const readingOf = (name: string, control: Control<unknown>): Field['reading'] =>
    computed((last) => {
      try {
        return { value: control.read(settings[name]) }
      } catch (error) {
        return { value: last ? last.value : control.read(control.initial), problem: (error as Error).message }
      }
    })
  fields.set(
    toRaw(settings),
    entries.map(([name, control]) => ({
      name,
      control,
      setting: toRef(settings, name),
      reading: readingOf(name, control),
    })),
  )
  watch(settings, () => changes.value++)
  return settings
}

/** For `v-bind`: the props of one or more sets of controls, with the listeners of their models. */
export function propsOf<Props>(...groups: Settings<Props>[]): Props {
  const props: Record<string, unknown> = {}
  for (const { name, control, setting, reading } of groups.flatMap(fieldsOf)) {
    const { write } = control
    props[name] = reading.value.value
    if (!write) continue
    // Histoire undoes a change that comes while it copies another, as the first page does after a new search.
    const listener = (value: unknown) => setTimeout(() => (setting.value = write(value)))
    // From the listener's text, the source panel prints `v-model:page="page"`.
    listener.toString = () => `($event) => ${name} = $event`
    props[`onUpdate:${name}`] = listener
  }
  return props as Props
}
