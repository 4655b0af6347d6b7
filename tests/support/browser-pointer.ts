import { onTestFinished } from 'vitest'
import { cdp } from 'vitest/browser'
import { createPointer } from './pointer'

export function pointIn(element, across = 0.5, down = 0.5) {
  const { left, top, width, height } = element.getBoundingClientRect()
  return { x: left + width * across, y: top + height * down }
}

/** A mouse or a finger for one browser test. */
export async function usePointer(device) {
  const send = (method, params) => cdp().send(method, params)
  const pointer = createPointer(send, device)
  await send('Emulation.setTouchEmulationEnabled', { enabled: device === 'touch' })
  onTestFinished(async () => {
    await pointer.up()
    await send('Emulation.setTouchEmulationEnabled', { enabled: false })
  })
  return {
    ...pointer,
    async tap(element) {
      await pointer.down(pointIn(element))
      await pointer.up()
    },
  }
}
