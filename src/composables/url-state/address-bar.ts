import { onScopeDispose, shallowRef, type ShallowRef } from 'vue'
import { windowOf } from '../dom'
import { isServer } from '../environment'
import { pathOf } from './view-params'

/** The part of vue-router's `Router` that `useUrlState` needs. An address is a path with its query and hash. */
export interface UrlRouter {
  readonly currentRoute: { readonly value: { fullPath: string; matched?: readonly unknown[] } }
  push(address: string): unknown
  replace(address: string): unknown
}

export interface AddressBar {
  /** Reactive. Undefined while another page is shown. */
  current(): string | undefined
  go(address: string, replace: boolean): Promise<void>
  /** Takes the page that is shown for the grid's own. */
  adoptPage(): void
}

/** The browser's own history. It follows Back and Forward, but is not told of an app's own `pushState`. */
function useHistoryRouter(): UrlRouter {
  // The address is the app's, wherever the grid is shown.
  const view = windowOf(null)
  const { history, location } = view
  const changes = shallowRef(0)
  const changed = (): void => void changes.value++
  view.addEventListener('popstate', changed)
  onScopeDispose(() => view.removeEventListener('popstate', changed))
  const go = (method: 'pushState' | 'replaceState') => (address: string) => {
    // With the origin, since a path that starts with two slashes would be taken for a host.
    history[method](history.state, '', location.href.split('/', 3).join('/') + address)
    changed()
  }
  return {
    currentRoute: {
      get value() {
        void changes.value
        return { fullPath: location.pathname + location.search + location.hash }
      },
    },
    push: go('pushState'),
    replace: go('replaceState'),
  }
}

/** A router takes a while to navigate, and a second grid that changes meanwhile must build on where it is going. */
const underWay = /* @__PURE__ */ new WeakMap<
  UrlRouter,
  ShallowRef<{ address: string; replace: boolean } | undefined>
>()

/** Undefined on a server with no router, where the address is not known. */
export function useAddressBar(given: UrlRouter | undefined): AddressBar | undefined {
  if (!given && isServer()) return undefined
  const router = given ?? useHistoryRouter()
  const pending = underWay.get(router) ?? shallowRef()
  underWay.set(router, pending)

  // `/shops/1` and `/shops/2` are one route, and so one page.
  function page(): unknown {
    const { matched, fullPath } = router.currentRoute.value
    return matched?.at(-1) ?? pathOf(fullPath)
  }
  let home: unknown

  return {
    adoptPage: () => void (home = undefined),
    current() {
      const { matched, fullPath } = router.currentRoute.value
      // Before a router's first navigation no route is matched, and the page is the one that it arrives at.
      if (home === undefined && matched?.length === 0) return fullPath
      home ??= page()
      return page() === home ? (pending.value?.address ?? fullPath) : undefined
    },
    async go(address, replace) {
      // This navigation cancels the one under way, and so takes over its entry in the history.
      const own = { address, replace: replace && (pending.value?.replace ?? true) }
      const arrival = router[own.replace ? 'replace' : 'push'](address)
      if (!given) return
      pending.value = own
      try {
        await arrival
      } finally {
        if (pending.value === own) pending.value = undefined
      }
    },
  }
}
