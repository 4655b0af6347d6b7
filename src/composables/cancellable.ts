/** The payload of an event whose handler can veto the change, by setting `cancel` to true. */
export type Cancellable<Detail> = Detail & { cancel: boolean }

/** Emits a cancellable event, and tells whether the change may go ahead. */
export function isAllowed<Detail extends object>(
  emit: (event: Cancellable<Detail>) => void,
  detail: Detail,
): boolean {
  const event = { ...detail, cancel: false }
  emit(event)
  return !event.cancel
}
