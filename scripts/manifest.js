// Derives the fields that make the root one installable package from the packages' own manifests.
// Run it to write them to the root package.json, then run `pnpm install`.
import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {combinedName, entriesOf, packages, readManifest, root} from './packages.js'

const relocate = (target, name) =>
  typeof target === 'string'
    ? target.replace(/^\.\/dist\//, `./dist/${name}/`)
    : Object.fromEntries(Object.entries(target).map(([key, to]) => [key, relocate(to, name)]))

function merge(list, field) {
  const merged = new Map()
  for (const {manifest} of list) {
    for (const [name, range] of Object.entries(manifest[field] ?? {})) {
      if (name.startsWith('@dripmark/')) continue
      if (merged.has(name) && merged.get(name) !== range) {
        const clash = `${manifest.name} wants ${name}@${range}, another package ${merged.get(name)}`
        throw new Error(`${clash}. Give them the same range.`)
      }
      merged.set(name, range)
    }
  }
  return Object.fromEntries([...merged].sort(([a], [b]) => (a < b ? -1 : 1)))
}

export function combinedFields(list = packages) {
  const [bin, exports, imports, sideEffects] = [{}, {}, {}, new Set()]
  for (const {name, manifest} of list) {
    Object.assign(bin, relocate(manifest.bin ?? {}, name))
    Object.assign(imports, relocate(manifest.imports ?? {}, name))
    for (const {specifier, target} of entriesOf(manifest)) {
      exports[combinedName(specifier).replace('dripmark', '.')] = relocate(target, name)
    }
    const {sideEffects: declared = true} = manifest
    for (const pattern of declared === true ? ['./dist/**'] : declared || []) {
      if (!pattern.startsWith('./src/')) sideEffects.add(relocate(pattern, name))
    }
  }
  // All are optional here, and npm would refuse the whole package over one that is out of range.
  const peers = Object.keys(merge(list, 'peerDependencies'))
  return {
    version: list.find(({name}) => name === 'core').manifest.version,
    files: ['dist/**', 'docs/**'],
    sideEffects: [...sideEffects],
    bin,
    exports,
    imports,
    dependencies: merge(list, 'dependencies'),
    peerDependencies: Object.fromEntries(peers.map((name) => [name, '*'])),
    peerDependenciesMeta: Object.fromEntries(peers.map((name) => [name, {optional: true}]))
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const manifest = {...readManifest(root), ...combinedFields()}
  // A name in both lists would be left out of an install without development dependencies.
  for (const name in manifest.dependencies) delete manifest.devDependencies[name]
  writeFileSync(join(root, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`)
}
