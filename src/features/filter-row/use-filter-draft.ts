import { computed, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import { firstCondition } from '../../components/filter-inputs/offered-conditions'
import { fromTokens, toTokens, withToken, type Token } from '../../components/filter-inputs/tokens'
import type { GridColumn } from '../../grid-core/columns/column-types'
import { editorRule } from '../../grid-core/filtering/editor-rule'
import type { GridFiltering } from '../../grid-core/filtering/use-filtering'
import { operandOf } from '../../query/conditions'
import { sameJson } from '../../query/json'
import type { FilterOperator, FilterRule, Json, QueryOptions } from '../../query/types'
import { collapseDays, expandDays } from '../../query/whole-day-trees'

/** The rule in the inputs. It filters as it is typed, and becomes a chip when it is committed. */
export interface Draft {
  condition: string
  value?: Json
  /** The token that it replaces, when a chip is being edited. */
  place?: number
  /** What joins a new rule to the chips. */
  join: FilterOperator
}

export interface FilterDraft {
  tokens: Readonly<Ref<Token[]>>
  draft: Readonly<Ref<Draft>>
  /** The draft as a rule, once it is a whole one. */
  rule: ComputedRef<FilterRule | null>
  change(change: Partial<Draft>): void
  /** Conditions that take no value are committed at once. */
  pickCondition(name: string): void
  commit(): void
  edit(place: number): void
  replace(place: number, token: Token): void
  reset(): void
}

export function useFilterDraft(
  column: () => GridColumn,
  filtering: GridFiltering,
  options: () => QueryOptions,
): FilterDraft {
  const blank = (): Draft => ({ condition: firstCondition(column()), join: 'and' })
  const stored = () => collapseDays(filtering.columnFilter(column().field), options())
  const tokens = shallowRef(toTokens(stored()))
  const draft = shallowRef(blank())

  const rule = computed(() => {
    const { condition, value, place } = draft.value
    if (operandOf(column(), condition) === 'none' ? place === undefined : value === undefined) return null
    if (place === undefined) return editorRule(column(), condition, value)
    return { ...(tokens.value[place] as FilterRule), condition, value }
  })

  function withRule(made: FilterRule | null): Token[] {
    const from = tokens.value
    const { place, join } = draft.value
    return place === undefined
      ? [...(from.length ? [...from, join] : []), made]
      : withToken(from, place, made)
  }

  let written = stored()
  function write(line: Token[]): boolean {
    const isApplied = filtering.setColumnFilter(column().field, expandDays(fromTokens(line), options()))
    written = stored()
    return isApplied
  }

  function startOver(): void {
    tokens.value = toTokens((written = stored()))
    draft.value = blank()
  }
  watch(stored, (filter) => sameJson(filter, written) || startOver())
  watch(() => column().dataType, startOver)

  function commit(made = rule.value): void {
    const { condition } = draft.value
    if (!write(withRule(made))) return
    startOver()
    if (operandOf(column(), condition) === 'single') draft.value = { ...draft.value, condition }
  }

  function change(part: Partial<Draft>): void {
    draft.value = { ...draft.value, ...part }
    write(withRule(rule.value))
  }

  return {
    tokens,
    draft,
    rule,
    change,
    commit: () => commit(),
    pickCondition(condition) {
      const { value, condition: before } = draft.value
      if (operandOf(column(), condition) !== 'none')
        return change({
          condition,
          value: operandOf(column(), condition) === operandOf(column(), before) ? value : undefined,
        })
      // True and false exclude each other, so a second choice replaces the first.
      if (column().dataType === 'boolean' && draft.value.place === undefined) tokens.value = []
      commit(editorRule(column(), condition))
    },
    edit(place) {
      // What was being typed already filters the rows, and is kept as a chip.
      if (rule.value) tokens.value = withRule(rule.value)
      const { condition, value } = tokens.value[place] as FilterRule
      draft.value = { condition, value, place, join: 'and' }
      write(tokens.value)
    },
    replace(place, token) {
      if (write(withToken(withRule(rule.value), place, token))) startOver()
    },
    reset: () => write([]) && startOver(),
  }
}
