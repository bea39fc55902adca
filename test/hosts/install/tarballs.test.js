import {mkdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {beforeAll, describe, expect, test} from 'vitest'
import {packages, root} from '../../../scripts/packages.js'
import {createApp, testApp} from './app.js'
import {lintTarball} from './lint.js'
import {run, temporaryFolder} from '../shell.js'

const folder = temporaryFolder()
const app = join(folder, 'app')
const tarballOf = ({name, manifest}) => join(folder, `dripmark-${name}-${manifest.version}.tgz`)

let printed
beforeAll(async () => {
  printed = await run(root, process.execPath, 'scripts/publish.js', folder)
  await createApp(app, packages.map(tarballOf))
})

test('the dry run of publishing takes in every package, after those that it needs', () => {
  const names = printed.match(/(?<=^\+ )@dripmark\/\w+/gm)
  expect(names.toSorted()).toEqual(packages.map(({manifest}) => manifest.name).sort())
  for (const {manifest} of packages) {
    const later = names.slice(names.indexOf(manifest.name))
    expect(later.filter((name) => manifest.dependencies?.[name])).toEqual([])
  }
})

test('the plugins install beside versions of their peers that they cannot use', async () => {
  const other = join(folder, 'other')
  mkdirSync(other)
  const ours = packages.filter(({name}) => /^(core|render|plugins)$/.test(name)).map(tarballOf)
  const flags = ['--prefix', '.', '--prefer-offline', '--no-audit', '--strict-peer-deps']
  await run(other, 'npm', 'install', ...flags, ...ours, 'katex@0.16.0', 'shiki@2', 'mermaid@13')
  const code = `
    import {katex} from '@dripmark/plugins/katex'
    import {shiki} from '@dripmark/plugins/shiki'
    import {toHtmlAsync} from '@dripmark/render'
    const options = {plugins: [katex(), shiki()], onError: (error) => console.log(error.message)}
    console.log(await toHtmlAsync('$x+y$\\n\\n~~~js\\nlet a\\n~~~', options))`
  const output = await run(other, process.execPath, '--input-type=module', '-e', code)
  expect(output).toMatch(/^The package "katex" must be version 0.16.21 or later, but 0.16.0 is/m)
  expect(output).toMatch(/^The package "shiki" must be version 3 or later/m)
  expect(output).toMatch(/<code>x\+y<\/code>[^]*let a/)
})

describe.each(packages)('the tarball of $name', (entry) => {
  test('passes the linters', () => lintTarball(tarballOf(entry), entry.manifest))

  test('has the licence and a README', () => {
    const read = (name) =>
      readFileSync(join(app, 'node_modules', entry.manifest.name, name), 'utf8')
    expect(read('LICENSE')).toBe(readFileSync(join(root, 'LICENSE'), 'utf8'))
    expect(read('README.md')).toContain(`# ${entry.manifest.name}\n`)
  })
})

describe('a project with the tarballs', () => testApp(app))
