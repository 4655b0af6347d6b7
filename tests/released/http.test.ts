import { describe, expect, test } from 'vitest'
import { callClient, describeResponse, serverFor, toRequest, toResponse } from './exchange'

const releases = import.meta.glob('./v*/http.json', { eager: true, import: 'default' })
const parsed = (message) => ({ ...message, body: JSON.parse(message.body) })

describe.each(Object.entries(releases))('%s', (_, recording) => {
  test.each(recording.exchanges)('the server answers $name', async ({ server, request, response }) => {
    const answer = parsed(await describeResponse(await serverFor(recording, server)(toRequest(request))))
    const expected = parsed(response)
    // Programs read an error's status, code and keys. Its wording may improve.
    if (expected.body.error) expected.body.error.message = expect.stringMatching(/\S/)
    expect(answer).toMatchObject(expected)
    expect(answer.body.rows).toEqual(expected.body.rows)
  })

  test.each(recording.exchanges.filter(({ call }) => call))(
    'the client sends and reads $name',
    async ({ call, request, response, outcome }) => {
      const today = await callClient(call, async () => toResponse(response))
      expect(today.requests.map(parsed)).toEqual([parsed(request)])
      const message = outcome.error && expect.stringContaining(parsed(response).body.error.message)
      expect(today.outcome).toMatchObject(message ? { error: { ...outcome.error, message } } : outcome)
    },
  )

  test.each(recording.laterActions)('the client reports the refusal of $name', async ({ response }) => {
    const call = { method: 'save', args: [[{ type: 'delete', key: 1 }]] }
    const { requests, outcome } = await callClient(call, async () => toResponse(response))
    expect(outcome.error).toMatchObject({ name: 'QueryError', message: parsed(response).body.error.message })
    expect(requests).toHaveLength(1)
  })
})
