import { disableAutoUnmount, enableAutoUnmount } from '@vue/test-utils'
import { afterEach } from 'vitest'
import 'vue-winnow/style.css'

document.body.style.cssText = 'margin: 0; font-family: system-ui, sans-serif'
// Files that share a page each run this.
disableAutoUnmount()
enableAutoUnmount(afterEach)
