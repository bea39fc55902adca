// Writes the calling package's README from its package.json, just before it is packed.
// pnpm adds the root LICENSE by itself.
import {writeFileSync} from 'node:fs'
import {entriesOf, readManifest} from './packages.js'

const manifest = readManifest('.')
const {name, description, license, bin, peerDependencies, peerDependenciesMeta} = manifest
const section = (title, items) =>
  items.length > 0 && `## ${title}\n\n${items.map((item) => `- ${item}`).join('\n')}`

const commands = Object.keys(bin ?? {}).map((command) => `\`${command} --help\``)
const imports = entriesOf(manifest).map(({specifier}) => `\`${specifier}\``)
const peers = Object.entries(peerDependencies ?? {}).map(([peer, range]) =>
  peerDependenciesMeta?.[peer] ? `\`${peer}\`, optional` : `\`${peer}@${range}\``
)
const parts = [
  `# ${name}`,
  `${description.replace(/<[\w-]+>/g, '`$&`')}.`,
  `Part of Dripmark, a streaming markdown engine. ESM only, ${license} licence. ` +
    "The manual is in the `docs` folder of Dripmark's repository.",
  section('Commands', commands),
  section('Imports', imports),
  section('Peers', peers)
]
writeFileSync('README.md', `${parts.filter(Boolean).join('\n\n')}\n`)
