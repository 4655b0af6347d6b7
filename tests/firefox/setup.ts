import { afterAll, vi } from 'vitest'

// The files share a page, so one's spies would hand their calls on to the next.
afterAll(() => vi.restoreAllMocks())

// Vitest wraps the tests' frame in `scale(1)`, and through BiDi Playwright clicks in no frame that is transformed.
const style = parent.document.createElement('style')
style.textContent = '[data-scale="1"] { transform: none !important }'
parent.document.head.append(style)
