import { expect, test } from 'vitest'
import { withValues } from './apply-changes'

class Line {
  #price
  #note
  constructor(price, quantity, note) {
    this.#price = price
    this.quantity = quantity
    this.#note = note
  }
  get note() {
    return this.#note
  }
  set note(note) {
    this.#note = note
  }
  get total() {
    return this.#price * this.quantity
  }
  toJSON() {
    return { note: this.#note, quantity: this.quantity }
  }
}

test('a class with private fields keeps them, through one copy after another, and the original is as it was', () => {
  const line = new Line(5, 1, 'old')
  const copy = withValues(withValues(line, { quantity: 3 }), { note: 'new' })
  expect(Object.getPrototypeOf(copy)).toBe(Line.prototype)
  expect([copy.total, copy.note, JSON.stringify(copy)]).toEqual([15, 'new', '{"note":"new","quantity":3}'])
  expect([line.total, line.note, Object.keys(line)]).toEqual([5, 'old', ['quantity']])
})

test('an assignment to such a copy does not reach the original', () => {
  const line = new Line(5, 1, 'old')
  const copy = withValues(line, { quantity: 3 })
  copy.note = 'new'
  expect([copy.note, line.note]).toEqual(['new', 'old'])
})

test('state in a WeakMap, or behind a method alone, is kept too', () => {
  const legs = new WeakMap()
  class Animal {
    constructor() {
      legs.set(this, 4)
    }
    get legs() {
      return legs.get(this)
    }
  }
  class Bird {
    #wings = 2
    describe() {
      return `${this.name} has ${this.#wings}`
    }
  }
  expect(withValues(new Animal(), { name: 'cat' }).legs).toBe(4)
  expect(withValues(new Bird(), { name: 'emu' }).describe()).toBe('emu has 2')
})

test('a setter runs on the copy, and never into what the copy shares with the original', () => {
  class Model {
    attributes = { name: 'ant', home: { city: 'Oslo' } }
    get city() {
      return this.attributes.home.city
    }
    set city(city) {
      this.attributes.home.city = city
    }
  }
  const model = new Model()
  expect(withValues(model, { city: 'Rome' })).toEqual({ attributes: { name: 'ant', home: { city: 'Rome' } } })
  expect(model.city).toBe('Oslo')
})

test('a setter that writes outside the row is not run', () => {
  let name = 'ant'
  const row = {
    get name() {
      return name
    },
    set name(next) {
      name = next
    },
  }
  expect([withValues(row, { name: 'ape' }).name, row.name]).toEqual(['ape', 'ant'])
})

test('arrays, symbols, hidden properties and a missing prototype are kept', () => {
  expect(withValues(Object.freeze([2, 'ant', ['a']]), { 1: 'ape', '2.0': 'b' })).toStrictEqual([
    2,
    'ape',
    ['b'],
  ])
  const tag = Symbol()
  const copy = withValues(Object.create(null, { [tag]: { value: 1 }, secret: { value: 2 } }), { name: 'ant' })
  expect([Object.getPrototypeOf(copy), copy[tag], copy.secret, Object.keys(copy)]).toEqual([
    null,
    1,
    2,
    ['name'],
  ])
})

test('`__proto__` is a name like any other', () => {
  const copy = withValues({}, { '__proto__.polluted': 1 })
  expect([Object.keys(copy), {}.polluted]).toEqual([['__proto__'], undefined])
})
