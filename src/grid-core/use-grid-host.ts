import { getCurrentInstance, shallowReactive, shallowRef } from 'vue'
import { useLiveSlots } from '../composables/use-live-slots'
import type { AnyFeature } from './feature'
import type { GridEmit, GridHost, GridProps, RowKind } from './host'

/** What a public grid component does in its setup. Past this point, rows are plain objects of no particular type. */
export function useGridHost(
  props: object,
  emit: unknown,
  rowKind: (props: never, emit: never) => RowKind,
  features: readonly AnyFeature[],
): GridHost {
  return {
    ...rowKind(props as never, emit as never),
    props: props as GridProps,
    emit: emit as GridEmit,
    instance: getCurrentInstance(),
    slots: useLiveSlots(),
    features,
    declared: shallowRef([]),
    childFeatures: shallowReactive(new Set()),
    childRows: shallowRef(),
    unclaimedState: {},
    exposed: {},
  }
}
