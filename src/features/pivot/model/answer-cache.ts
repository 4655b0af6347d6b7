import type { AggregateResult } from '../../../query/aggregate/types'

export type Answers = [id: string, answer: AggregateResult][]

export interface AnswerCache {
  get(id: string): AggregateResult | undefined
  set(id: string, answer: AggregateResult): AggregateResult
  all(): Answers
  /** Forgets the answers that were used longest ago, when there are too many. */
  prune(): void
}

const mostAnswers = 100
const mostGroups = 500_000

/** Sorting, or closing a group and opening it again, asks nothing twice. */
export function answerCache(known: Answers = []): AnswerCache {
  const answers = new Map(known)
  function set(id: string, answer: AggregateResult): AggregateResult {
    answers.delete(id)
    answers.set(id, answer)
    return answer
  }
  return {
    set,
    get(id) {
      const answer = answers.get(id)
      return answer && set(id, answer)
    },
    all: () => [...answers],
    prune() {
      let groups = 0
      for (const [age, [id, answer]] of [...answers].reverse().entries()) {
        if (age >= mostAnswers || groups > mostGroups) answers.delete(id)
        groups += answer.groups.length
      }
    },
  }
}
