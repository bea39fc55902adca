// A dry run of publishing each built, public package. Importing pack.js packs them first, since
// only pnpm turns `workspace:*` into a version.
import {spawnSync} from 'node:child_process'
import {folder} from './pack.js'
import {packages} from './packages.js'

// Dependencies come first, so that no package is ever out without them.
const ordered = new Set()
function add({manifest}) {
  packages.filter((other) => manifest.dependencies?.[other.manifest.name]).forEach(add)
  ordered.add(`${manifest.name.slice(1).replace('/', '-')}-${manifest.version}.tgz`)
}
packages.forEach(add)

const commands = [...ordered].map((tarball) => ['publish', `./${tarball}`, '--access', 'public'])
for (const command of commands) {
  const options = {cwd: folder, stdio: 'inherit', shell: process.platform === 'win32'}
  const {status, error} = spawnSync('npm', [...command, '--dry-run'], options)
  if (error) throw error
  if (status !== 0) process.exit(status ?? 1)
}

console.log(`\nNothing was published. To publish, run these in ${folder}:\n`)
for (const command of commands) console.log(`npm ${command.join(' ')}`)
