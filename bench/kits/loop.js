// The floor: loops written for these very fields, which know that no cell is blank or misspelled, and never pause.
import { rowCells } from '../page/group-line.js'
import { groupList } from '../page/group-list.js'

const firstScreen = 40
// In V8 this is faster than an `Intl.Collator`.
const byLocale = (a, b) => a.localeCompare(b)
const comparers = {
  price: (a, b) => a.price - b.price,
  place: (a, b) => byLocale(a.place, b.place),
  email: (a, b) => byLocale(a.email, b.email),
}

const { show, kit } = groupList()
let rows, shown, searched
let isBusy = false

function showRows(list, count = list.length) {
  shown = list
  show(count, (start, end) => list.slice(start, end).map(rowCells))
}

function smallest(compare) {
  const best = rows.slice(0, firstScreen).sort(compare)
  for (let i = firstScreen; i < rows.length; i++) {
    const row = rows[i]
    let place = firstScreen - 1
    if (compare(row, best[place]) >= 0) continue
    for (; place > 0 && compare(row, best[place - 1]) < 0; place--) best[place] = best[place - 1]
    best[place] = row
  }
  return best
}

function placesWith(text, among) {
  const found = []
  for (let i = 0; i < among.length; i++) if (among[i].place.toLowerCase().includes(text)) found.push(among[i])
  return found
}

export default {
  ...kit,
  mount: (input) => showRows((rows = input.rows)),
  filter(_, text) {
    showRows(placesWith(text, searched && text.includes(searched) ? shown : rows))
    searched = text
  },
  clearFilter() {
    showRows(rows)
    searched = undefined
  },
  sort(field) {
    showRows(smallest(comparers[field]), rows.length)
    isBusy = true
    // The rest is sorted once the first screen has been drawn.
    requestAnimationFrame(() =>
      setTimeout(() => {
        showRows(rows.toSorted(comparers[field]))
        isBusy = false
      }, 50),
    )
  },
  isBusy: () => isBusy,
}
