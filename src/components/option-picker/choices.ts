import { textFolder } from '../../query/text'

/** A line of the list. Null is the blank. */
export interface Choice {
  value: unknown
  label: string
}

/** Tells values apart as a lookup does, for which the `'1'` in a row is the option `1`. */
export const choiceKey = (value: unknown): string => String(value ?? '')

/** Finds the choices whose label holds a text: the equal ones first, then those that start with it. */
export function choiceFinder(choices: readonly Choice[], locale: string): (text: string) => Choice[] {
  const fold = textFolder({ match: 'contains', ignoreCase: true, ignoreAccents: true, locale })
  let labels: string[] | undefined
  return (text) => {
    labels ??= choices.map(({ label }) => fold(label))
    const part = fold(text)
    const ranks: Choice[][] = [[], [], [], []]
    labels.forEach((label, index) => {
      const at = label.indexOf(part)
      const choice = choices[index]
      if (at >= 0) ranks[choice.label === text ? 0 : label === part ? 1 : at ? 3 : 2].push(choice)
    })
    return ranks.flat()
  }
}
