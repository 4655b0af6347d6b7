import { WnGrid } from 'vue-winnow'
import { winnowKit } from './winnow-parts.js'

const find = (selector) => document.querySelector(selector)

/** The Excel-style list of a grid that is mounted beforehand. Opening it includes loading the menu's code. */
export default {
  prepare: winnowKit(WnGrid, { filterMode: 'excelStyleFilter' }).mount,
  open: (field) => find(`[data-field=${field}] .wn-grid-menu-button`).click(),
  search(text) {
    const input = find('.wn-excel-values [type=search]')
    input.value = text
    input.dispatchEvent(new Event('input'))
  },
  total: () => Number(find('.wn-excel-value')?.ariaSetSize),
  isBusy: () => find('.wn-excel-box').ariaBusy === 'true',
  scroller: () => find('.wn-excel-list'),
  rows: () => document.querySelectorAll('.wn-excel-value'),
  cells: (row) => row.querySelectorAll('.wn-menu-label'),
}
