/** Real mouse and touch input for Chromium. `send` is a DevTools session's; points are in CSS pixels. */
export function createPointer(send, device) {
  let at = { x: 0, y: 0 }
  let isDown = false

  async function dispatch(mouseType, touchType) {
    if (device === 'touch') {
      await send('Input.dispatchTouchEvent', { type: touchType, touchPoints: isDown ? [at] : [] })
    } else {
      const buttons = Number(isDown)
      await send('Input.dispatchMouseEvent', {
        type: mouseType,
        ...at,
        button: 'left',
        buttons,
        clickCount: 1,
      })
    }
  }

  return {
    async down(point) {
      at = point
      isDown = true
      await dispatch('mousePressed', 'touchStart')
    },
    async moveTo({ x, y }, steps = 1) {
      const from = at
      for (let step = 1; step <= steps; step++) {
        at = { x: from.x + ((x - from.x) * step) / steps, y: from.y + ((y - from.y) * step) / steps }
        await dispatch('mouseMoved', 'touchMove')
      }
    },
    async up() {
      if (!isDown) return
      isDown = false
      await dispatch('mouseReleased', 'touchEnd')
    },
  }
}
