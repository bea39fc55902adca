// Copies each built package into dist/<name>/, the content of the `dripmark` package. Imports of
// `@dripmark/*` become imports of `dripmark` itself, so all of them share one copy of core.
import {cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {combinedName, packages, root} from './packages.js'

const imports = /(?<=\b(?:from|import)\s*\(?\s*['"])@dripmark\/[^'"]+/g

export function assemble() {
  const dist = join(root, 'dist')
  rmSync(dist, {recursive: true, force: true})
  for (const {name, folder, manifest} of packages) {
    const built = join(folder, 'dist')
    if (!existsSync(built)) throw new Error(`${manifest.name} is not built. Run \`npm run setup\`.`)
    cpSync(built, join(dist, name), {recursive: true})
  }
  for (const file of readdirSync(dist, {recursive: true})) {
    if (!/\.(js|ts|svelte|css)$/.test(file)) continue
    const path = join(dist, file)
    writeFileSync(path, readFileSync(path, 'utf8').replace(imports, combinedName))
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) assemble()
