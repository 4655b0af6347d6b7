/** What a control holds. Histoire copies it between frames at every change, so it is never an object. */
export type Setting = string | number | boolean

export interface Control<Value> {
  input: 'HstCheckbox' | 'HstCheckboxList' | 'HstJson' | 'HstNumber' | 'HstSelect' | 'HstText'
  options?: string[]
  initial: Setting
  /** The prop's value. Throws a message for the user when the setting will not do. */
  read(setting: Setting): Value
  /** For a `v-model`: the setting that stands for what the component emitted. */
  write?: (value: unknown) => Setting
}

export const flag = (initial = false): Control<boolean> => ({ input: 'HstCheckbox', initial, read: Boolean })

export const text = (initial: string): Control<string> => ({ input: 'HstText', initial, read: String })

function within(value: number, min: number, max: number) {
  if (Number.isInteger(value) && value >= min && value <= max) return value
  throw new Error(`Expected a whole number from ${min} to ${max}.`)
}

/** An empty field leaves the prop out. */
export const number = (initial: number | '', min: number, max: number): Control<number | undefined> => ({
  input: 'HstNumber',
  initial,
  read: (setting) => (setting === '' ? undefined : within(Number(setting), min, max)),
})

/** Pixels, or a CSS length. An empty field leaves the prop out. */
export const length = (initial: number | '' = ''): Control<number | string | undefined> => ({
  input: 'HstText',
  initial: String(initial),
  read(setting) {
    const typed = String(setting).trim()
    if (/^\d+$/.test(typed)) return within(Number(typed), 0, 5000)
    if (/^(\d{1,3}(\.\d+)?(px|r?em|ch|vh|vw|%))?$/.test(typed)) return typed || undefined
    throw new Error('Expected pixels, or a length such as 20em or 50%.')
  },
})

/** A select of named values, starting at the first. A getter puts off making a large one. */
export const presets = <const Named extends object>(named: Named): Control<Named[keyof Named]> => ({
  input: 'HstSelect',
  options: Object.keys(named),
  initial: Object.keys(named)[0],
  read: (name) => named[name as keyof Named],
})

/** A select of values that name themselves, starting at the first. */
export const choice = <const Values extends (string | boolean | undefined)[]>(
  ...values: Values
): Control<Values[number]> =>
  presets(Object.fromEntries(values.map((value) => [String(value ?? 'not set'), value])))

/** An array of the named values that are ticked. */
export const checklist = <const Named extends object>(named: Named): Control<Named[keyof Named][]> => ({
  input: 'HstCheckboxList',
  options: Object.keys(named),
  initial: '[]',
  read: (setting) => JSON.parse(String(setting)).map((name: keyof Named) => named[name]),
})

type Test = (value: unknown) => boolean
const isObject: Test = (value) => typeof value === 'object' && value !== null && !Array.isArray(value)
const arrayOf = (test: Test) => (value: unknown) => Array.isArray(value) && value.every(test)
const shapes = {
  'an object': isObject,
  'an object or null': (value: unknown) => value === null || isObject(value),
  'an array of objects': arrayOf(isObject),
  'an array of arrays': arrayOf(Array.isArray),
  'an array of keys': arrayOf((key) => typeof key === 'string' || typeof key === 'number'),
  'an array of whole numbers': arrayOf((count) => Number.isInteger(count) && Number(count) >= 0),
}

/** Only the outline is checked here. Mistakes inside it are the component's to report. */
export const json = <Value>(initial: Value, shape: keyof typeof shapes): Control<Value> => ({
  input: 'HstJson',
  initial: JSON.stringify(initial),
  read(setting) {
    const value = JSON.parse(String(setting))
    if (shapes[shape](value)) return value
    throw new Error(`Expected ${shape}.`)
  },
})

/** Binds a flag, a text, a number or JSON both ways, as `v-model` does. */
export const model = <Value>(control: Control<Value>): Control<Value> => ({
  ...control,
  write: (value) => (control.input === 'HstJson' ? JSON.stringify(value) : (value as Setting)),
})
