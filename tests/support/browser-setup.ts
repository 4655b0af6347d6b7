import { enableAutoUnmount } from '@vue/test-utils'
import { afterEach } from 'vitest'
import 'vue-winnow/style.css'

document.body.style.cssText = 'margin: 0; font-family: system-ui, sans-serif'
enableAutoUnmount(afterEach)
