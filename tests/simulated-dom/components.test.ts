import { expect, test } from 'vitest'
import { ref } from 'vue'
import * as kit from 'vue-winnow'
import { arraySource } from 'vue-winnow/sources'
import { click, expectTexts, films, find, mountApp } from './app'

const inGrid = (children) => `<WnGrid :data primary-key="id">${children}</WnGrid>`
const title = '<WnColumn field="title" />'

/** For each component, a use of it and some text that it must show. */
const uses = {
  WnAdvancedFilter: [`<WnAdvancedFilter :columns="[{ field: 'title' }]" :data />`, 'Add rule'],
  WnCellRange: [inGrid('<WnCellRange :model-value="[{}]" />'), 'Heat'],
  WnCellFlash: [inGrid('<WnCellFlash />'), 'Heat'],
  WnChip: ['<WnChip removable>Jaws</WnChip>', 'Jaws'],
  WnChipsArea: ['<WnChipsArea><WnChip draggable>Jaws</WnChip></WnChipsArea>', 'Jaws'],
  WnColumn: [
    inGrid('<WnColumn field="tags" multiple /><WnColumn field="id" :summaries="[\'sum\']" />'),
    'Sum 6',
  ],
  WnColumnGroup: [inGrid(`<WnColumnGroup header="Film">${title}</WnColumnGroup>`), 'Film'],
  WnContextMenu: [inGrid('<WnContextMenu />'), 'Heat'],
  WnGrid: ['<WnGrid :data row-height="auto" auto-height />', 'Heat'],
  WnGrouping: [inGrid(`<WnGrouping :model-value="[{ field: 'title' }]" />`), 'Heat 1 row'],
  WnPageNav: ['<WnPaginator :total-records="60"><WnPageNav /></WnPaginator>', 'of 3'],
  WnPageSize: ['<WnPaginator :total-records="60"><WnPageSize /></WnPaginator>', 'Rows per page'],
  WnPaginator: ['<WnPaginator :total-records="60" />', '1–25 of 60'],
  WnPivotGrid: [
    `<WnPivotGrid :data :pivot="{ rows: [{ field: 'title' }], columns: [], values: [] }" />`,
    'Heat',
  ],
  WnRowDetail: [
    inGrid('<WnRowDetail :open="[2]" v-slot="{ row }">On {{ row.title }}</WnRowDetail>'),
    'On Alien',
  ],
  WnRowDrag: [inGrid('<WnRowDrag />'), 'Heat'],
  WnTreeGrid: ['<WnTreeGrid :data primary-key="id" foreign-key="parent" />', 'Heat'],
  WnVirtualFor: ['<WnVirtualFor v-slot="{ item }" :items="data">{{ item.title }}</WnVirtualFor>', 'Heat'],
}

test('every exported component is listed here', () => {
  const exported = Object.keys(kit).filter((name) => /^Wn[A-Z]/.test(name))
  expect(Object.keys(uses).sort()).toEqual(exported.sort())
})

for (const attached of [true, false])
  test.each(Object.keys(uses))(`%s mounts ${attached ? 'in' : 'outside'} the document`, async (name) => {
    const [template, text] = uses[name]
    const wrapper = await mountApp(template, { data: films() }, { attached })
    await expect.poll(() => wrapper.text()).toContain(text)
  })

test('chips are selected, moved by keyboard and removed', async () => {
  const [items, picked] = [ref(films()), ref([])]
  await mountApp(
    `<WnChipsArea v-model="items" v-model:selection="picked" aria-label="Films">
      <template #item="{ item, index }">
        <WnChip selectable removable draggable @remove="items.splice(index, 1)">{{ item.title }}</WnChip>
      </template>
    </WnChipsArea>`,
    { items, picked },
  )
  const alien = await find('.wn-chip-action', 'Alien')
  await alien.trigger('click')
  expect(picked.value).toEqual([2])
  await alien.trigger('keydown', { key: 'ArrowLeft', shiftKey: true })
  await expectTexts('.wn-chip-label').toEqual(['Alien', 'Jaws', 'Heat'])
  await alien.trigger('keydown', { key: 'Delete' })
  await expectTexts('.wn-chip-label').toEqual(['Jaws', 'Heat'])
})

test.each([':item-size="40"', ':item-size="40" :container-size="400"', ''])(
  'a long list draws its first items, and follows new ones: %s',
  async (sizes) => {
    const items = ref(Array.from({ length: 1000 }, (_, index) => index))
    const wrapper = await mountApp(
      `<WnVirtualFor ref="list" v-slot="{ item }" :items ${sizes}><p>{{ item }}</p></WnVirtualFor>`,
      { items },
    )
    await expectTexts('p').toEqual(expect.arrayContaining(['0', '9']))
    expect(wrapper.findAll('p').length).toBeLessThan(100)
    wrapper.vm.$refs.list.scrollTo(500)
    await expectTexts('p').toContain('500')
    items.value = [7, 8]
    await expectTexts('p').toEqual(['7', '8'])
  },
)

test('a list loads from a source', async () => {
  await mountApp('<WnVirtualFor v-slot="{ item }" :remote><p>{{ item.title }}</p></WnVirtualFor>', () => ({
    remote: kit.useRemoteInfinite(arraySource(films())),
  }))
  await expectTexts('p').toEqual(['Jaws', 'Alien', 'Heat'])
})

test('the advanced filter, on its own, writes a rule', async () => {
  const filter = ref()
  await mountApp(`<WnAdvancedFilter v-model="filter" :columns="[{ field: 'title' }]" :data auto-apply />`, {
    filter,
    data: films(),
  })
  await click('button', 'Add rule')
  await (await find('.wn-advanced-rule input[aria-label="Value"]')).setValue('ea')
  await expect.poll(() => filter.value?.operands).toMatchObject([{ field: 'title', value: 'ea' }])
})
