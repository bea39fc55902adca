import {cpSync, readdirSync, readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {root} from '../../../scripts/packages.js'
import {run, temporaryFolder} from '../shell.js'

const app = temporaryFolder()

test('Jest and Testing Library work with the configuration in the docs', async () => {
  cpSync(new URL('app', import.meta.url), app, {recursive: true})
  const page = readFileSync(join(root, 'docs/testing.md'), 'utf8')
  writeFileSync(join(app, 'jest.config.cjs'), /```cjs\n([^]*?)```/.exec(page)[1])
  writeFileSync(join(app, 'empty.cjs'), '')
  await run(root, process.execPath, 'scripts/pack.js', app)
  const tarballs = readdirSync(app).filter((name) => /-(core|render|react|plugins)-/.test(name))
  await run(app, 'npm', 'install', '--no-audit', ...tarballs.map((name) => `./${name}`))

  const flags = ['--json', `--cacheDirectory=${join(app, 'cache')}`]
  const report = JSON.parse(await run(app, join(app, 'node_modules/.bin/jest'), ...flags))
  expect(report).toMatchObject({numPassedTests: 7, numFailedTests: 0})
}, 900_000)
