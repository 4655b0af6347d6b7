import type { Component, InjectionKey } from 'vue'

/** Loads the popup that edits a column's filter, for a feature that opens it from an element of its own. */
export const filterMenuKey: InjectionKey<() => Promise<{ default: Component }>> = /* @__PURE__ */ Symbol()
