import { toValue } from 'vue'
import { ModuleLoadError } from '../query/load-module'
import type { RequestError } from '../sources/errors'
import { useConfig } from './config'

/** An error's message, with the kit's own sentences about a failed request or module in the app's language. */
export function useErrorText(): (error: Error) => string {
  const config = useConfig()
  return (error) => {
    const { sentences, status, message } = error as RequestError
    const pack = toValue(config.messages)
    if (error instanceof ModuleLoadError) return String(pack?.loadFailed ?? message)
    return (
      sentences
        ?.map(({ name, text }) => {
          const translated = name && pack?.[name]
          return typeof translated === 'string' ? translated.replace('{status}', `${status}`) : text
        })
        .join(' ') ?? message
    )
  }
}
