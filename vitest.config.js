import {defaultExclude, defineConfig} from 'vitest/config'

// Tests that take long for what they find. They run with the host tests.
const slow = '{packages/*/test,test}/**/*.slow.test.js'

const everyday = {
  name: 'everyday',
  include: ['packages/*/test/**/*.test.{js,ts,jsx,tsx}', 'test/**/*.test.{js,ts}'],
  exclude: [...defaultExclude, 'test/hosts/**', slow]
}
// Tests that install packages, or drive a real framework, SDK or service. Apps that they copy may
// hold tests of their own, in a folder named `app` or `fixtures`.
const hosts = {
  name: 'hosts',
  include: ['test/hosts/**/*.test.{js,ts}', slow],
  exclude: [...defaultExclude, '**/{app,fixtures}/**'],
  hookTimeout: 1_200_000
}

export default defineConfig({
  test: {
    projects: [everyday, hosts].map((test) => ({extends: true, test})),
    reporters: ['dot'],
    // Only a guard against hangs: no test asserts on time.
    testTimeout: 180_000,
    hookTimeout: 300_000
  }
})
