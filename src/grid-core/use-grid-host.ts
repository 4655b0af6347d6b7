import { shallowRef } from 'vue'
import { useLiveSlots } from '../composables/use-live-slots'
import type { GridEmit, GridHost, GridKind, GridProps } from './host'

/** What a public grid component does in its setup. Past this point, rows are plain objects of no particular type. */
export function useGridHost<Props extends GridProps>(
  props: object,
  emit: unknown,
  kind: (props: Props) => GridKind,
): GridHost {
  return {
    ...kind(props as Props),
    props: props as GridProps,
    emit: emit as GridEmit,
    slots: useLiveSlots(),
    declared: shallowRef([]),
    exposed: {},
  }
}
