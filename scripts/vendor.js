// Runs in a package after its build. Node takes far longer to load the many small files of our
// dependencies than to parse an answer. So the main entry imports them through one name in the
// package's `imports`: Node gets them as one file, and a bundler gets the packages themselves, which
// it can share with the app and choose browser builds for.
import {readFileSync, writeFileSync} from 'node:fs'
import {buildSync} from 'esbuild'
import {readManifest} from './packages.js'

const [[alias, targets]] = Object.entries(readManifest('.').imports)
const statement = /^import (?:\{([^}]*)\} from )?"([^"]+)";$/gm

/** For each name that is imported from a dependency, that dependency. */
const sources = new Map()
const files = new Set(['./index.js'])

for (const file of files) {
  const code = readFileSync(`dist/${file}`, 'utf8').replace(statement, (all, list = '', from) => {
    if (from.startsWith('.')) files.add(from)
    if (/^(?:\.|@dripmark\/)/.test(from)) return all
    for (const [name] of list.matchAll(/(?<=(?:^|,)\s*)\w+/g)) {
      if ((sources.get(name) ?? from) !== from) {
        throw new Error(`Both ${from} and ${sources.get(name)} give \`${name}\`. Import only one.`)
      }
      sources.set(name, from)
    }
    return all.replace(`"${from}"`, `"${alias}"`)
  })
  writeFileSync(`dist/${file}`, code)
}

const lines = [...sources].map(([name, from]) => `export {${name}} from '${from}'\n`)
writeFileSync(targets.default, lines.join(''))
buildSync({
  entryPoints: [targets.default],
  outfile: targets.node,
  bundle: true,
  format: 'esm',
  platform: 'node',
  minifyWhitespace: true,
  banner: {
    js: `/*! Includes ${[...new Set(sources.values())].join(', ')} and what they depend on: MIT, © Titus Wormer and others. */`
  }
})
