import { computed, toValue, type ComputedRef } from 'vue'
import { useConfig } from './config'
import { windowOf } from './dom'
import { useBrowserKnown } from './environment'

/** The component's own locale, else the app's, else the browser's. */
export function useLocale(own?: () => string | undefined): ComputedRef<string> {
  const config = useConfig()
  const browserKnown = useBrowserKnown()
  return computed(
    () =>
      own?.() ?? toValue(config.locale) ?? (browserKnown.value ? windowOf(null).navigator.language : 'en-US'),
  )
}

/** The component's own time zone, else the app's, else undefined, which stands for the browser's. */
export function useTimeZone(own?: () => string | undefined): ComputedRef<string | undefined> {
  const config = useConfig()
  const browserKnown = useBrowserKnown()
  return computed(() => own?.() ?? toValue(config.timeZone) ?? (browserKnown.value ? undefined : 'UTC'))
}
