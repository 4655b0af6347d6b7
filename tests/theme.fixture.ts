import { expect } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { render } from './support/browser'

const columns = [{ field: 'name' }, { field: 'size', summaries: ['sum'] }]
const rows = [
  { name: 'ant', size: 1, young: [{ name: 'larva', size: 0 }] },
  { name: 'bee', size: 2 },
]
const filter = { operator: 'and', operands: [{ field: 'size', condition: 'greaterThan', value: 0 }] }

/** The app's own markup, for every slot. */
const own = '<p class="own"><a href="#own">a</a><button>b</button><input aria-label="c" /></p>'

const everything = `
  <WnChipsArea aria-label="Tags">
    <WnChip selectable selected removable>one</WnChip>
    <WnChip removable><template #prefix>${own}</template>two<template #suffix>${own}</template></WnChip>
    <template #append>${own}</template>
  </WnChipsArea>
  <WnVirtualFor :items="rows" :item-size="30" :container-size="60" aria-label="List">
    <template #header>${own}</template><template #default>${own}</template>
  </WnVirtualFor>
  <WnGrid id="excel" :data="rows" :columns :height="330" primary-key="name" :selection="['ant']" :filter-tree="filter"
    row-selection="multiple" allow-filtering allow-advanced-filtering filter-mode="excelStyleFilter">
    <WnPaginator /><template #toolbar>${own}</template><template #footer>${own}</template>
  </WnGrid>
  <WnTreeGrid id="tree" :data="rows" :columns :height="260" primary-key="name" child-data-key="young" allow-filtering>
    <template #cell-size>${own}</template><template #header-size>${own}</template>
  </WnTreeGrid>
  <WnGrid :data="[]" :columns :height="160"><template #empty>${own}</template></WnGrid>
  <WnPaginator id="pages" :total-records="90" />
  <WnAdvancedFilter :columns :model-value="filter" />`

export const find = (selector) => document.querySelector(selector)
export const styleOf = (selector, pseudo) => getComputedStyle(find(selector), pseudo)
export const shown = (selector) => expect.poll(() => find(selector)).toBeTruthy()

/** Every component, inside an element with the given attributes, after a chip that stands outside it. */
export async function renderKit(attributes = '', options = {}) {
  const template = `<div><WnChip id="outside">out</WnChip>${own}<div id="scope" ${attributes}>${everything}</div></div>`
  const rendered = render(template, { rows, columns, filter }, { options })
  await shown('#excel .wn-grid-menu-button')
  await shown('#tree .wn-filter-start')
  await shown('#excel .wn-grid-tools button')
  return rendered
}

/** Calls `look` with the Excel-style menu open, then with the filter row, the dialog and a menu in the dialog. */
export async function withPopups(look) {
  await userEvent.click(find('#excel .wn-grid-menu-button'))
  await shown('.wn-excel-value')
  await look('.wn-excel-filter')
  await userEvent.keyboard('{Escape}')
  await userEvent.click(find('#tree .wn-filter-start'))
  await shown('.wn-filter-row')
  await page.getByRole('button', { name: 'Advanced filter' }).click()
  await page.getByRole('dialog').getByRole('button', { name: 'Add rule' }).click()
  await look('dialog')
  await userEvent.click(find('dialog .wn-menu-button'))
  await shown('dialog .wn-menu')
  await look('dialog .wn-menu')
}

/** The kit's style rules, those inside media queries too. */
export function kitRules() {
  const flatten = (rules) => [...rules].flatMap((rule) => (rule.media ? flatten(rule.cssRules ?? []) : rule))
  const sheet = [...document.styleSheets].find((each) => each.ownerNode.textContent.includes('.wn-chip-body'))
  return flatten(sheet.cssRules).filter((rule) => rule.selectorText)
}
