// Each example is a module of its own, checked against the built packages.
import {execFile} from 'node:child_process'
import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {promisify} from 'node:util'
import {transform} from 'esbuild'
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {compileScript, parse} from 'vue/compiler-sfc'
import {root} from '../../scripts/packages.js'
import {examples, isRunnable, promisedOutput} from './examples.js'

// Inside the checkout, where `dripmark`, its packages and the other imports resolve.
const folder = mkdtempSync(join(root, '.examples-'))
afterAll(() => rmSync(folder, {recursive: true, force: true}))

// One wrong example for each checker shows that it is looking.
const wrong = "import {parse} from '@dripmark/core'\nparse(1)"
const controls = [
  {file: 'wrong.js', code: wrong},
  {file: 'wrong-types.tsx', code: wrong},
  {file: 'wrong.vue', code: `<script setup lang="ts">\n${wrong}\n</script>`},
  {file: 'wrong.svelte', code: `<script lang="ts">\n${wrong}\n</script>`}
]
const compilerOptions = {
  types: ['node', 'vite/client'],
  jsx: 'react-jsx',
  moduleDetection: 'force',
  allowJs: true,
  checkJs: true,
  noUncheckedIndexedAccess: false,
  paths: {'@google/genai': [join(root, 'test/hosts/sdks/node_modules/@google/genai')]}
}
// JavaScript cannot annotate a parameter, nor assert that an element exists.
const projects = {
  typed: {checker: 'vue-tsc', files: /\.(tsx?|vue)$/},
  untyped: {checker: 'tsc', files: /\.jsx?$/, options: {strict: false}},
  svelte: {checker: 'svelte-check', files: /\.svelte$/}
}

function check(name, {checker, files, options}) {
  const cwd = join(folder, name)
  mkdirSync(cwd)
  const own = [...examples, ...controls].filter(({file}) => files.test(file))
  for (const {file, code} of own) writeFileSync(join(cwd, file), code)
  const config = {
    extends: '../../tsconfig.json',
    compilerOptions: {...compilerOptions, ...options},
    include: ['*']
  }
  writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify(config))
  const args = name === 'svelte' ? ['--output', 'machine'] : ['--pretty', 'false']
  return new Promise((resolve) => {
    execFile(join(root, 'node_modules/.bin', checker), args, {cwd}, (_, out, err) =>
      resolve(out + err)
    )
  })
}

describe('types', () => {
  let report
  const about = (file) => report.split(/\n(?! )/).filter((line) => line.includes(file))
  beforeAll(async () => {
    report = (await Promise.all(Object.entries(projects).map((entry) => check(...entry)))).join(
      '\n'
    )
  })

  test.each(controls)('$file is refused', ({file}) => {
    // A syntax error in any example keeps TypeScript from checking types at all.
    expect(about(file).join(), report).toContain("Argument of type 'number'")
  })
  test.each(examples)('$place', ({file}) => expect(about(file)).toEqual([]))
})

test.each(examples.filter(({language}) => language === 'vue'))(
  '$place compiles',
  ({code, file}) => {
    const {descriptor, errors} = parse(code, {filename: file})
    expect(errors).toEqual([])
    expect(compileScript(descriptor, {id: file, inlineTemplate: true}).content).toContain(
      'export default'
    )
  }
)

test.each(examples.filter(isRunnable))('$place runs', async ({code, language, file}) => {
  const path = join(folder, `${file}.mjs`)
  writeFileSync(path, (await transform(code, {loader: language})).code)
  const env = {...process.env, FORCE_COLOR: '0'}
  const {stdout} = await promisify(execFile)(process.execPath, [path], {env})
  // Node and the docs space and quote values in their own ways.
  const plain = (text) => text.replace(/[\s'"]/g, '')
  for (const part of promisedOutput(code).flatMap((output) => output.split('…'))) {
    expect(plain(stdout)).toContain(plain(part))
  }
})

test('finds the output that an example promises', () => {
  const code = "console.log(f(1)) // ['a']\nconsole.log(2)\n// <p>\n// b\nconsole.log(3) // Prose."
  expect(promisedOutput(code)).toEqual(["['a']", '<p>\nb'])
})
