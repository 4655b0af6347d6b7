// The kit describes Node's objects itself, so this holds its description to Node's own.
import { createServer } from 'node:http'
import type { Connect } from 'vite'
import { nodeHandler } from 'vue-winnow/sources'

const handle = nodeHandler(() => new Response())

export const server = createServer(handle)
export const middleware: Connect.NextHandleFunction = handle
