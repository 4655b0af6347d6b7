import { servePages } from '../support/playground-server'

export default (project) => servePages(project, ['tests/e2e/surroundings/index.html'])
