import { defineStore, type Pinia, type StateTree, type Store } from 'pinia'
import { resolvePinia } from './pinia'

export type FamilyStore<State extends StateTree, Actions> = Omit<Store<string, State>, keyof State> &
  State &
  Actions

/** Gives the store of that id, creating it on first use. Pass `pinia` outside components on a server. */
export type UseStore<S> = (id: string, pinia?: Pinia) => S

/** Defines one kind of store, of which every id has its own. */
export function defineStoreFamily<State extends StateTree, Actions extends object>(
  kind: string,
  state: () => State,
  actions: Actions & ThisType<State & Actions>,
): UseStore<FamilyStore<State, Actions>> {
  return (id, pinia = resolvePinia()) =>
    defineStore(`wn-${kind}:${id}`, { state, actions })(pinia) as unknown as FamilyStore<State, Actions>
}
