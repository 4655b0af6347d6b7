import { onTestFinished } from 'vitest'
import { cdp, commands } from 'vitest/browser'
import { hasDevTools } from './browser-differences'
import { createBidiPointer, createPointer } from './pointer'

export function pointIn(element, across = 0.5, down = 0.5) {
  const { left, top, width, height } = element.getBoundingClientRect()
  return { x: left + width * across, y: top + height * down }
}

async function useDevToolsPointer(device) {
  const send = (method, params) => cdp().send(method, params)
  await send('Emulation.setTouchEmulationEnabled', { enabled: device === 'touch' })
  onTestFinished(() => send('Emulation.setTouchEmulationEnabled', { enabled: false }))
  return createPointer(send, device)
}

/** A mouse or a finger for one browser test. */
export async function usePointer(device) {
  const pointer = hasDevTools ? await useDevToolsPointer(device) : createBidiPointer(commands.bidi, device)
  onTestFinished(() => pointer.up())
  return {
    ...pointer,
    async tap(element) {
      await pointer.down(pointIn(element))
      await pointer.up()
    },
  }
}
