// Bundlers trust `sideEffects`. This runs each module in full, in a context that notes what it does.
import {createRequire} from 'node:module'
import {createContext, runInContext} from 'node:vm'
import {expect, test} from 'vitest'
import {entriesOf, packages, readManifest, root} from '../../scripts/packages.js'
import {bundle} from '../support/bundle.js'

const watched = [
  ...['document', 'window', 'self', 'navigator', 'customElements', 'HTMLElement', 'localStorage'],
  ...['addEventListener', 'requestAnimationFrame', 'setTimeout', 'setInterval', 'queueMicrotask'],
  ...['console', 'fetch']
]
const builtIns = `[globalThis, Object, Array, String, RegExp, Promise, Symbol, Map, Set]
  .flatMap((object) => [object, object.prototype ?? {}])
  .flatMap((object) => Reflect.ownKeys(object).map(String))`

async function effectsOf(contents) {
  const code = await bundle({
    stdin: {contents, resolveDir: root},
    production: true,
    platform: 'node',
    format: 'cjs',
    external: Object.keys(readManifest(root).peerDependencies),
    ignoreAnnotations: true,
    treeShaking: false
  })
  const effects = []
  const spy = (path) =>
    new Proxy(function () {}, {
      get: (target, key) => (key === 'prototype' ? target[key] : spy(`${path}.${String(key)}`)),
      set: (_, key) => effects.push(`${path}.${String(key)} =`),
      apply: () => void effects.push(`${path}()`)
    })
  const context = createContext({
    ...{URL, TextDecoder, TextEncoder, process: {env: {}}, require: createRequire(import.meta.url)},
    ...Object.fromEntries(watched.map((name) => [name, spy(name)]))
  })
  const before = new Set(runInContext(builtIns, context))
  runInContext(`(() => {${code}\n})()`, context)
  return [...effects, ...runInContext(builtIns, context).filter((key) => !before.has(key))]
}

const modules = packages.flatMap(({manifest}) =>
  entriesOf(manifest)
    .filter(({target}) => target.types)
    .map(({specifier, target}) => [
      specifier,
      (manifest.sideEffects || []).includes(target.default)
    ])
)

test.each(modules)('%s has side effects: %s', async (specifier, declared) => {
  const effects = await effectsOf(`import '${specifier}'`)
  if (declared) expect(effects).not.toEqual([])
  else expect(effects).toEqual([])
})

test('calls, assignments, globals and patched prototypes are noticed', async () => {
  const code = 'setTimeout(); document.title = 1; globalThis.leak = 1; Array.prototype.patch = 1'
  expect(await effectsOf(code)).toEqual(['setTimeout()', 'document.title =', 'leak', 'patch'])
})
