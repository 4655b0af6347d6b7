import { toValue, type Ref } from 'vue'
import { formatMessage, type Message, type MessageValues } from '../locale/format-message'
import { useConfig, type WinnowOptions } from './config'
import { useLocale } from './use-locale'

export type Translate<Table> = (name: keyof Table & string, values?: MessageValues) => string

/** Each component brings its own English table, so that an app ships only the messages that it can show. */
export function useMessages<Table extends Record<string, Message>>(
  english: Table,
  locale: Readonly<Ref<string>> = useLocale(),
  config: WinnowOptions = useConfig(),
): Translate<Table> {
  return (name, values) => {
    const pack = toValue(config.messages)
    const replaced = pack?.[name as keyof typeof pack]
    const language = replaced === undefined ? 'en' : (pack?.language ?? locale.value)
    return formatMessage(replaced ?? english[name], language, locale.value, values)
  }
}
