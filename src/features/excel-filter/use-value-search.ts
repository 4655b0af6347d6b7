import { shallowRef, watch, type Ref } from 'vue'
import type { ColumnValues } from '../../composables/row-source'
import type { GridColumn } from '../../grid-core/columns/column-types'
import type { GridCore } from '../../grid-core/context'
import { makeRule } from '../../grid-core/filtering/make-rule'
import { sharedFormat } from '../../query/format'
import { parseInput } from '../../query/input'
import { textFolder } from '../../query/text'
import { asGroup } from '../../query/tree'
import type { FilterRule, Json } from '../../query/types'
import { isNumeric, spell, typeReader } from '../../query/values'
import { runAsync } from '../../query/run-async'
import { keepValues } from './checklist'
import { listRule } from './choice'
import { dateGrouping } from './date-grouping'
import { hasUsualConditions } from './shorthand'
import type { ColumnValuesState } from './use-column-values'
import { useTask, type Task } from './use-task'

export interface SearchResult extends ColumnValues {
  /** What was looked for, folded. */
  wanted: string
  /** The condition that finds the same values, where there is one. */
  rule: FilterRule | undefined
}

export interface ValueSearch {
  text: Ref<string>
  /** Undefined while nothing is looked for. The last result stays until the next one is there. */
  result: Readonly<Ref<SearchResult | undefined>>
  task: Task
  run(): void
}

const typingPauseMs = 300
/** How many of a lookup's values one search asks the source about. They may have to fit in an address. */
const mostAsked = 200

async function pause(signal: AbortSignal): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, typingPauseMs))
  signal.throwIfAborted()
}

function withPlainDigits(toText: (value: Json) => string, locale?: string): (value: Json) => string {
  const parts = sharedFormat(Intl.NumberFormat, locale, {}).formatToParts(0.5)
  const decimal = parts.find(({ type }) => type === 'decimal')?.value
  return (value) => {
    const shown = toText(value)
    const plain = shown.replace(/(?<=\p{Nd})[\s.,'’٬](?=\p{Nd})/gu, (mark) => (mark === decimal ? mark : ''))
    return `${shown}\n${plain.replace('−', '-')}`
  }
}

/** Looks for text in the values as they are shown. Blanks hold no text, and are never found. */
export function useValueSearch(
  { columns }: GridCore,
  column: () => GridColumn,
  source: ColumnValuesState,
): ValueSearch {
  const text = shallowRef('')
  const result = shallowRef<SearchResult>()
  const task = useTask()

  /** A number is also found without its separators, and a date by the full name of its month, which its group shows. */
  function searchedText(): (value: Json) => string {
    const grouping = dateGrouping(column(), columns.options.value)
    const { toText, dataType } = column()
    if (isNumeric(dataType)) return withPlainDigits(toText, columns.options.value.locale)
    if (!grouping) return toText
    return (value) => `${toText(value)}\n${grouping.labelOf(value, 2)}`
  }

  /** The source does not know a lookup's labels, so it is asked for the values whose labels match. */
  async function askByLabel(
    all: ColumnValues,
    matches: (value: Json) => boolean,
    signal: AbortSignal,
  ): Promise<ColumnValues> {
    const { options = [], dataType } = column()
    const read = typeReader(dataType, columns.options.value.timeZone)
    const known = options.flatMap(({ value }) => {
      const typed = read(value)
      return typed === null ? [] : spell(typed, dataType)
    })
    const wanted = [...new Set([...all.values, ...known].filter(matches))]
    if (!wanted.length) return { values: [] }
    await pause(signal)
    const found = await source.fetch(
      signal,
      asGroup(listRule(column(), 'in', new Set(wanted.slice(0, mostAsked)))),
    )
    return { ...found, truncated: found.truncated || wanted.length > mostAsked }
  }

  async function find(all: ColumnValues, typed: string, signal: AbortSignal): Promise<SearchResult> {
    const options = columns.options.value
    const { dataType, formatter, options: lookup, filteringIgnoreAccents: ignoreAccents } = column()
    const fold = textFolder({ match: 'contains', ignoreCase: true, ignoreAccents, locale: options.locale })
    const wanted = fold(typed)
    const isPlainText =
      dataType === 'string' && !formatter && !lookup && hasUsualConditions(column(), options, ['contains'])
    const rule = isPlainText ? makeRule(column(), 'contains', typed, true) : undefined

    const last = result.value
    // A whole date, however it is written, finds that day.
    const grouping = dateGrouping(column(), options)
    const day =
      grouping && !typed.includes(':') && parseInput(typed, { ...column(), dataType: 'date' }, options)
    const narrowsLast = !day && last && !last.truncated && wanted.includes(last.wanted)
    if (all.truncated && rule && !narrowsLast) {
      // The source has values that the list lacks, so it does the search.
      await pause(signal)
      return { ...(await source.fetch(signal, asGroup(rule))), wanted, rule }
    }
    const textOf = searchedText()
    const matches = (value: Json): boolean =>
      value !== null && (fold(textOf(value)).includes(wanted) || (!!day && grouping.idOf(value, 3) === day))
    const among = narrowsLast ? last : all.truncated && lookup ? await askByLabel(all, matches, signal) : all
    return { ...(await runAsync(keepValues(among, matches), signal)), wanted, rule }
  }

  function run(): void {
    const all = source.list.value
    const typed = text.value.trim()
    if (all && typed) {
      void task.run(
        (signal) => find(all, typed, signal),
        (found) => (result.value = found),
      )
    } else {
      task.cancel()
      result.value = undefined
    }
  }
  watch([() => text.value.trim(), source.list], run, { flush: 'sync' })

  return { text, result, task, run }
}
