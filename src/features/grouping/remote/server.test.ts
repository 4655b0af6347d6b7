import { createPinia } from 'pinia'
import { expect, test } from 'vitest'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { useRemoteVirtual, WnGrid, WnGrouping } from 'vue-winnow'
import { toSettings } from '../../../composables/remote/settings'
import { createGroupLoader } from './group-loader'
import { watchedGroups } from './remote-groups.fixture'

test('a server renders the first groups, and hands over all that they were made from', async () => {
  const columns = [{ field: 'id', dataType: 'number' }, { field: 'kind' }, { field: 'name' }]
  const rows = ['rope', 'sail', 'mast'].map((name, id) => ({ id, name, kind: id ? 'large' : 'small' }))
  const source = watchedGroups(rows, { columns })
  const rules = [{ field: 'kind' }]
  const open = [['large']]
  const pinia = createPinia()
  const app = createSSRApp({
    setup() {
      const props = { remote: useRemoteVirtual(source), columns, primaryKey: 'id', height: 400 }
      return () => h(WnGrid, props, () => h(WnGrouping, { modelValue: rules, open }))
    },
  })
  const html = await renderToString(app.use(pinia))
  expect(html.match(/(?<=>)(large|small|rope|sail|mast)(?=<)/g).join()).toBe(
    'large,large,sail,large,mast,small',
  )

  const { answers } = Object.values(JSON.parse(JSON.stringify(pinia.state.value))).find(({ asked }) => asked)
  const reading = { source, query: {}, rules, measures: [], options: () => ({ columns }), batchSize: 100 }
  const loader = createGroupLoader(reading, { mode: 'virtual', settings: toSettings({}), answers })
  loader.want({ start: 0, end: 20 }, { depth: 0, open, closed: [] }, true)
  expect([loader.loading, loader.heldRows()]).toEqual([false, rows.slice(1)])
})
