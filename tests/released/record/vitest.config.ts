import { defineConfig } from 'vitest/config'
import base from '../../../vitest.config'

const includes = {
  unit: ['tests/released/record/{names,types,http}.ts'],
  browser: ['tests/released/record/state.ts'],
}

export default defineConfig({
  test: {
    projects: base.test.projects
      .filter(({ test }) => test.name in includes)
      .map((project) => ({ ...project, test: { ...project.test, include: includes[project.test.name] } })),
  },
})
