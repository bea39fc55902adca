// A new process pays for every file that it loads.
import {execFileSync} from 'node:child_process'
import {expect, test} from 'vitest'
import {root} from '../../scripts/packages.js'

const hook = `data:text/javascript,import {writeSync} from 'node:fs';
  export const load = (url, context, next) => (writeSync(1, url + ' '), next(url, context))`
const code = `
  import {register} from 'node:module'
  register(${JSON.stringify(hook)})
  const {toHtml} = await import('@dripmark/render')
  console.log(toHtml('~~a~~ &copy;'))`

const run = (...flags) =>
  String(execFileSync(process.execPath, [...flags, '--input-type=module', '-e', code], {cwd: root}))

test('Node loads our dependencies as one file a package, and in development as they are', () => {
  const [fast, plain] = [run(), run('--conditions=development')]
  for (const output of [fast, plain]) expect(output).toContain('<del>a</del> ©')
  expect(fast.match(/file:/g).length).toBeLessThan(16)
  expect(plain).toContain('/micromark/')
})
