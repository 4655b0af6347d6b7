import { h, type FunctionalComponent } from 'vue'
import { WnIcon } from './WnIcon'

interface IconButtonProps {
  /** Its name, and its tooltip. */
  label: string
  icon: string
}

/** A button that shows only an icon. A template ref to it is the element. */
export const IconButton: FunctionalComponent<IconButtonProps> = ({ label, icon }) =>
  h(
    'button',
    { type: 'button', class: 'wn-button', 'data-variant': 'icon', 'aria-label': label, title: label },
    [h(WnIcon, { path: icon })],
  )
IconButton.props = ['label', 'icon']
