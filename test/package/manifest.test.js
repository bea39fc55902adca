import {expect, test} from 'vitest'
import {combinedFields} from '../../scripts/manifest.js'
import {packages, readManifest, root} from '../../scripts/packages.js'

const manifest = readManifest(root)

test.each(Object.entries(combinedFields()))(
  'the root has the %s of the packages',
  (field, value) => {
    // As text, because the order of export conditions matters.
    const text = (value) => JSON.stringify(value, null, 2)
    const fix = 'Run `node scripts/manifest.js`, then `node scripts/pnpm.js install`'
    expect(text(manifest[field]), fix).toBe(text(value))
  }
)

test('all packages have one version', () => {
  expect([...new Set(packages.map(({manifest}) => manifest.version))]).toEqual([manifest.version])
})

test('the root names no version that npm refuses', () => {
  const ranges = Object.entries({...manifest.dependencies, ...manifest.devDependencies})
  const fix = 'List workspace packages under packageExtensions in pnpm-workspace.yaml'
  const refused = ranges.filter(([, range]) => /^(workspace|link|catalog):/.test(range))
  expect(refused, fix).toEqual([])
})

test('no optional peer has a range that could block an install', () => {
  const ranges = [manifest, ...packages.map(({manifest}) => manifest)].flatMap((it) =>
    Object.keys(it.peerDependenciesMeta ?? {}).map((name) => it.peerDependencies[name])
  )
  expect([...new Set(ranges)]).toEqual(['*'])
})

test('two ranges for one dependency are refused', () => {
  const other = {name: 'x', manifest: {name: 'x', dependencies: {micromark: '^1.0.0'}}}
  expect(() => combinedFields([...packages, other])).toThrow('x wants micromark@^1.0.0')
})
