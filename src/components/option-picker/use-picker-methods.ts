import { useTemplateRef } from 'vue'
import type { PickerMethods } from './types'

/** The methods of the template ref `input`, for a component to expose as its own. */
export function usePickerMethods(): PickerMethods {
  const input = useTemplateRef<PickerMethods>('input')
  return {
    focus: () => input.value?.focus(),
    type: (text) => input.value?.type(text),
    reset: () => input.value?.reset(),
    check: () => input.value?.check() ?? true,
  }
}
