import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {beforeAll, describe, expect, test} from 'vitest'
import {packages, root} from '../../../scripts/packages.js'
import {createApp, testApp} from './app.js'
import {lintTarball} from './lint.js'
import {run, temporaryFolder} from '../shell.js'

const folder = temporaryFolder()
const app = join(folder, 'app')
const tarballOf = ({name, manifest}) => join(folder, `dripmark-${name}-${manifest.version}.tgz`)

beforeAll(async () => {
  await run(root, process.execPath, 'scripts/pack.js', folder)
  await createApp(app, packages.map(tarballOf))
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
