import { h, type FunctionalComponent } from 'vue'

/** A decorative stroke icon. `path` is SVG path data on a 16 × 16 grid. */
export const WnIcon: FunctionalComponent<{ path: string }> = ({ path }) =>
  h('svg', { class: 'wn-icon', viewBox: '0 0 16 16', 'aria-hidden': 'true' }, [h('path', { d: path })])
WnIcon.props = ['path']
