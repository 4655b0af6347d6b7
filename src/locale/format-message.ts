/** Chosen by the `count` value, through `Intl.PluralRules`. */
export type PluralMessage = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string }

/** Text with `{name}` placeholders. */
export type Message = string | PluralMessage

export type MessageValues = Record<string, string | number>

/** `language` is the message's own and picks the plural form; `locale` is the reader's and writes the numbers. */
export function formatMessage(
  message: Message,
  language: string,
  locale: string,
  values: MessageValues = {},
): string {
  const text =
    typeof message === 'string'
      ? message
      : (message[new Intl.PluralRules(language).select(Number(values.count))] ?? message.other)
  return text.replace(
    /\{(\w+)\}/g,
    (placeholder, name: string) => values[name]?.toLocaleString(locale) ?? placeholder,
  )
}
