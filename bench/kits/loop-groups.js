// The floor: a loop written for these very fields, which knows that no cell is blank or misspelled.
import { treeKit } from '../page/group-list.js'

let rows

const newGroup = () => ({ count: 0, quantity: 0, price: 0, children: undefined })

function addTo(parent, key, row) {
  const children = (parent.children ??= new Map())
  let group = children.get(key)
  if (!group) children.set(key, (group = newGroup()))
  group.count++
  group.quantity += row.quantity
  group.price += row.price
  return group
}

const loops = {
  country(root) {
    for (let i = 0; i < rows.length; i++) addTo(root, rows[i].country, rows[i])
  },
  'category,country,active'(root) {
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i]
      addTo(addTo(addTo(root, row.category, row), row.country, row), row.active, row)
    }
  },
}

export default treeKit({
  load: (given) => (rows = given),
  group(fields) {
    const root = newGroup()
    loops[fields](root)
    return root
  },
  childrenOf: ({ children }) => [...children],
  read: ({ count, quantity, price }) => ({ count, quantity: quantity / count, price }),
})
