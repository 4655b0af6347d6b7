export { servePlayground as default } from '../support/playground-server'
