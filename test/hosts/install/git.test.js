import {cpSync, readdirSync, readFileSync} from 'node:fs'
import {basename, join} from 'node:path'
import {pathToFileURL} from 'node:url'
import ts from 'typescript'
import {beforeAll, describe, expect, test} from 'vitest'
import {combinedName, readManifest, root} from '../../../scripts/packages.js'
import {createApp, testApp} from './app.js'
import {lintTarball} from './lint.js'
import {run, temporaryFolder} from '../shell.js'

const folder = temporaryFolder()
const [repository, app] = [join(folder, 'repository'), join(folder, 'app')]
const installed = join(app, 'node_modules/dripmark')

beforeAll(async () => {
  // A repository of the working tree, so that changes are tested before they are committed.
  const filter = (path) => !/^(\.git|node_modules|dist|\.next|\.examples-.*)$/.test(basename(path))
  cpSync(root, repository, {recursive: true, filter})
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false']
  const git = (...args) => run(repository, 'git', ...settings.flatMap((s) => ['-c', s]), ...args)
  await git('init')
  await git('add', '.')
  await git('commit', '--no-verify', '--message', 'Test')
  await createApp(app, [`git+${pathToFileURL(repository)}`], combinedName)
})

describe('a project that installs the git URL', () => {
  testApp(app, combinedName)

  test('gets the build and the manual, and no source', () => {
    const names = readdirSync(installed).filter((name) => name !== 'README.md')
    expect(names.sort()).toEqual(['LICENSE', 'dist', 'docs', 'package.json'])
  })

  test('gets no import of a package that is not declared', () => {
    const {dependencies, peerDependencies, imports} = readManifest(installed)
    const declared = {dripmark: true, ...dependencies, ...peerDependencies, ...imports}
    const imported = readdirSync(join(installed, 'dist'), {recursive: true})
      .filter((name) => /\.(js|ts|svelte)$/.test(name) && !name.startsWith('cli'))
      .map((name) => readFileSync(join(installed, 'dist', name), 'utf8'))
      .flatMap((code) => ts.preProcessFile(code).importedFiles)
      .map(({fileName}) => /^(@[^/]+\/)?[^/]+/.exec(fileName)[0])
      .filter((name) => !/^(\.|node:)/.test(name))
    expect(imported).toContain('dripmark')
    expect(imported.filter((name) => !declared[name] && !declared[`@types/${name}`])).toEqual([])
  })

  test('gets a package that passes the linters', async () => {
    await run(app, 'tar', '-czf', 'dripmark.tgz', '-C', 'node_modules', 'dripmark')
    await lintTarball(join(app, 'dripmark.tgz'), readManifest(installed))
  })
})
