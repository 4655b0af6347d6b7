import { isRecord } from '../../query/json'
import type { CoreState } from './use-saved-state'

export const stateVersion = 1

type Test = (value: unknown) => boolean

const isText: Test = (value) => typeof value === 'string'
const oneOf =
  (...allowed: unknown[]): Test =>
  (value) =>
    allowed.includes(value)
export const optional =
  (test: Test): Test =>
  (value) =>
    value === undefined || test(value)
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test)
const atLeast =
  (least: number): Test =>
  (value) =>
    Number.isInteger(value) && (value as number) >= least
export const shaped =
  (tests: Record<string, Test>): Test =>
  (value) =>
    isRecord(value) && Object.entries(tests).every(([name, test]) => test(value[name]))

export const isKeyList: Test = (value) => listOf((key) => isText(key) || Number.isFinite(key))(value)

const isRule: Test = (value) => shaped({ field: isText, condition: isText })(value)
export const isTree: Test = (value) =>
  shaped({ operator: oneOf('and', 'or'), operands: listOf((operand) => isRule(operand) || isTree(operand)) })(
    value,
  )

/** One key of saved state, which may be missing. Throws if it fails the test. */
export function checkedPart<Part>(
  state: Record<string, unknown>,
  name: string,
  test: Test,
): Part | undefined {
  if (!optional(test)(state[name])) throw new TypeError(`Saved state has a malformed "${name}".`)
  return state[name] as Part | undefined
}

export function checkParts(state: Record<string, unknown>, tests: Record<string, Test>): void {
  for (const [name, test] of Object.entries(tests)) checkedPart(state, name, test)
}

/** Checks the shape of saved state. Whether it suits the grid's columns is another matter. */
export function checkState(state: unknown): Partial<CoreState> {
  if (!isRecord(state))
    throw new TypeError(
      `Saved state must be the object that getState() gave, not ${JSON.stringify(state)?.slice(0, 60)}.`,
    )
  const { version = stateVersion, ...parts } = state
  if (version !== stateVersion) {
    throw new RangeError(
      `Saved state has version ${JSON.stringify(version)}, and this release reads version ${stateVersion}.`,
    )
  }
  const tests: Record<Exclude<keyof CoreState, 'version'>, Test> = {
    filterTree: isTree,
    advancedFilterTree: isTree,
    search: isText,
    sorting: listOf(shaped({ field: isText, direction: oneOf('asc', 'desc') })),
    page: atLeast(0),
    perPage: atLeast(1),
    columnOrder: listOf(isText),
    columns: listOf(
      shaped({
        field: isText,
        width: optional(atLeast(1)),
        pinned: optional(oneOf('start', 'end', false)),
        hidden: optional(oneOf(true, false)),
      }),
    ),
  }
  checkParts(parts, tests)
  return parts
}
