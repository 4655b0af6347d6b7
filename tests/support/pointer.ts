/** `dispatch` gets each `down`, `move` and `up`, with its point in CSS pixels. */
function trackPointer(dispatch) {
  let at = { x: 0, y: 0 }
  let isDown = false

  return {
    async down(point) {
      at = point
      isDown = true
      await dispatch('down', at, isDown)
    },
    async moveTo({ x, y }, steps = 1) {
      const from = at
      for (let step = 1; step <= steps; step++) {
        at = { x: from.x + ((x - from.x) * step) / steps, y: from.y + ((y - from.y) * step) / steps }
        await dispatch('move', at, isDown)
      }
    },
    async up() {
      if (!isDown) return
      isDown = false
      await dispatch('up', at, isDown)
    },
  }
}

const mouseTypes = { down: 'mousePressed', move: 'mouseMoved', up: 'mouseReleased' }
const touchTypes = { down: 'touchStart', move: 'touchMove', up: 'touchEnd' }

/** Real mouse and touch input for Chromium. `send` is a DevTools session's. */
export function createPointer(send, device) {
  return trackPointer((action, at, isDown) =>
    device === 'touch'
      ? send('Input.dispatchTouchEvent', { type: touchTypes[action], touchPoints: isDown ? [at] : [] })
      : send('Input.dispatchMouseEvent', {
          type: mouseTypes[action],
          ...at,
          button: 'left',
          buttons: Number(isDown),
          clickCount: 1,
        }),
  )
}

/** The same for Firefox. `send` is a WebDriver BiDi session's. */
export function createBidiPointer(send, device) {
  return trackPointer((action, { x, y }) => {
    const move = { type: 'pointerMove', x, y }
    const actions = {
      down: [move, { type: 'pointerDown', button: 0 }],
      move: [move],
      up: [{ type: 'pointerUp', button: 0 }],
    }[action]
    return send('input.performActions', {
      actions: [{ type: 'pointer', id: device, parameters: { pointerType: device }, actions }],
    })
  })
}
