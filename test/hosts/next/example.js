// A copy of examples/next-chat, with the pages in app/ added, on the tarballs of the last build.
import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {cpSync, readFileSync, writeFileSync} from 'node:fs'
import {basename, join} from 'node:path'
import {root} from '../../../scripts/packages.js'
import {env, run} from '../shell.js'

const here = import.meta.dirname
const isSource = (path) => !['node_modules', '.next'].includes(basename(path))

/** The README's first example as it is written, for app/readme/page.tsx. */
function addReadme(app) {
  const [, example] = /```tsx\n([^]*?)```/.exec(readFileSync(join(root, 'README.md'), 'utf8'))
  writeFileSync(join(app, 'app/readme/message.tsx'), example)
}

export async function install(folder) {
  const app = join(folder, 'examples/next-chat')
  cpSync(join(root, 'examples/next-chat'), app, {recursive: true, filter: isSource})
  cpSync(join(here, 'app'), join(app, 'app'), {recursive: true})
  addReadme(app)
  await run(root, process.execPath, 'scripts/pack.js', join(folder, 'tarballs'))
  await run(
    app,
    'npm',
    'install',
    '--no-package-lock',
    '--prefer-offline',
    '--no-audit',
    '--no-fund'
  )
  return app
}

function next(cwd, ...args) {
  const NODE_OPTIONS = `--require ${JSON.stringify(join(here, 'offline.cjs'))}`
  const child = spawn(process.execPath, ['node_modules/next/dist/bin/next', ...args], {
    cwd,
    env: {...env, NODE_OPTIONS, NEXT_TELEMETRY_DISABLED: '1', NO_COLOR: '1'}
  })
  const result = {child, output: '', ended: once(child, 'exit')}
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (data) => (result.output += data))
  }
  return result
}

/** Resolves to what the build prints. */
export async function build(app) {
  const building = next(app, 'build')
  const [code] = await building.ended
  if (code !== 0) throw new Error(building.output)
  return building.output
}

/** Runs `next start` or `next dev` on a free port. */
export async function serve(app, command) {
  const server = next(app, command, '--hostname', '127.0.0.1', '--port', '0')
  await new Promise((resolve, reject) => {
    server.child.stdout.on('data', () => server.output.includes('Ready') && resolve())
    server.ended.then(() => reject(new Error(server.output)))
  })
  return {
    origin: /http:\/\/127\.0\.0\.1:\d+/.exec(server.output)[0],
    output: () => server.output,
    stop: () => (server.child.kill(), server.ended)
  }
}
