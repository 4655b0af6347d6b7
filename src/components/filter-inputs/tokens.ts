import { asGroup, emptyTree, isGroup } from '../../query/tree'
import type { FilterGroup, FilterOperator, FilterRule } from '../../query/types'

/** A column's filter as one line, in which `and` binds tighter than `or`. Null is a place that holds no rule. */
export type Token = FilterRule | FilterOperator | '(' | ')' | null

type Operand = FilterGroup | FilterRule

export function isRule(token: Token): token is FilterRule {
  return !!token && typeof token === 'object'
}

export function isOperator(token: Token): token is FilterOperator {
  return token === 'and' || token === 'or'
}

/** The line with another token in one place. */
export function withToken(tokens: readonly Token[], place: number, token: Token): Token[] {
  return tokens.map((other, index) => (index === place ? token : other))
}

export function toTokens(operand: Operand, within?: FilterOperator): Token[] {
  if (!isGroup(operand)) return [operand]
  const { operator, operands } = operand
  const parts = operands
    .map((inner) => toTokens(inner, operands.length > 1 ? operator : within))
    .filter((part) => part.length)
  const tokens = parts.flatMap((part, index) => (index ? [operator, ...part] : part))
  return parts.length > 1 && operator === 'or' && within === 'and' ? ['(', ...tokens, ')'] : tokens
}

export function fromTokens(tokens: readonly Token[]): FilterGroup {
  let next = 0
  function joined(operator: FilterOperator, readPart: () => Operand | null): Operand | null {
    const parts = [readPart()]
    while (tokens[next] === operator) {
      next++
      parts.push(readPart())
    }
    const operands = parts.filter((part) => part !== null)
    return operands.length > 1 ? { operator, operands } : (operands[0] ?? null)
  }
  const readOr = (): Operand | null => joined('or', () => joined('and', readOne))
  function readOne(): Operand | null {
    const token = tokens[next++]
    if (token !== '(') return isRule(token) ? token : null
    const inner = readOr()
    next++
    return inner
  }
  const root = readOr()
  return root ? asGroup(root) : emptyTree()
}
