import { expect, test } from 'vitest'
import { frames } from '../../tests/support/browser'
import { animalColumns, dragBy, keys, loaded, mountGrid } from './grid.fixture'

test('moving the focus draws no header again that it does not touch', async () => {
  const drawn = []
  const { cell } = await mountGrid(
    { allowFiltering: true, columns: animalColumns() },
    {
      children: `<template #header-born>{{ note('header') }}</template>
        <template #filter-cell-born>{{ note('filter') }}</template>`,
      bindings: { note: (part) => void drawn.push(part) },
    },
  )
  cell(0, 'name').focus()
  await loaded()
  expect(drawn).toContain('header')
  drawn.length = 0
  await keys('{ArrowDown}{ArrowRight}')
  expect(drawn).toEqual([])
})

test('a header can be dragged by a part of it that takes the focus', async () => {
  const { header, fields } = await mountGrid(
    { columns: animalColumns({ movable: true, width: 150 }) },
    { children: '<template #header-name><i tabindex="0">Name</i></template>' },
  )
  await loaded()
  await dragBy(header('name').querySelector('i'), 200)
  expect(fields()).toEqual(['legs', 'name', 'wild', 'born'])
})

test('letting go of a drag that Escape has ended does not sort', async () => {
  const { header, grid } = await mountGrid({ columns: animalColumns({ movable: true, sortable: true }) })
  await loaded()
  await dragBy(header('legs'), 30, { beforeRelease: () => keys('{Escape}').then(() => frames()) })
  expect(grid.getState().sorting).toEqual([])
})
