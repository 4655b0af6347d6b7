import { test } from 'vitest'
import { click, expectTexts, films, find, mountApp } from './app'

test('a pivot grid opens a group, sorts and drills through', async () => {
  const pivot = {
    rows: [{ field: 'genre' }, { field: 'title' }],
    columns: [{ field: 'year', bucket: 20 }],
    values: [],
  }
  await mountApp('<WnPivotGrid :data :pivot />', { data: films(), pivot })
  await expectTexts('[data-section="bottom"] > *').toEqual(['Grand total', '2', '1', '3'])
  await click('[role="rowheader"]', 'thriller')
  await click('[role="columnheader"]', '1,980 to under 2,000')
  await expectTexts('[role="rowheader"]').toEqual(['thriller', 'Heat', 'Jaws', 'horror', 'Grand total'])
  await (await find('[data-section="body"] > [role="gridcell"]', '2')).trigger('dblclick')
  await expectTexts('dialog [data-section="body"] > [data-field="title"]').toEqual(['Jaws', 'Heat'])
})
