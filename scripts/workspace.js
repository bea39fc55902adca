// Runs one script in many packages, each after those that it depends on. A package is skipped if
// nothing that the script reads or writes has changed since it last succeeded.
//
//   node scripts/workspace.js build | typecheck
import {exec} from 'node:child_process'
import {createHash} from 'node:crypto'
import {existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync} from 'node:fs'
import {availableParallelism} from 'node:os'
import {delimiter, join, relative} from 'node:path'
import {fileURLToPath} from 'node:url'
import {readManifest, root} from './packages.js'

const stamps = join(root, 'node_modules/.cache/dripmark')
const shared = ['pnpm-lock.yaml', 'tsconfig.json', 'scripts', 'samples'].map((to) => join(root, to))

export const members = ['packages', 'examples']
  .flatMap((group) => readdirSync(join(root, group)).map((name) => join(root, group, name)))
  .filter((folder) => existsSync(join(folder, 'package.json')))
  .map((folder) => ({folder, manifest: readManifest(folder)}))

const needsOf = ({manifest: {dependencies, devDependencies}}) =>
  members.filter(({manifest}) => manifest.name in {...dependencies, ...devDependencies})

const closureOf = (member) => [...new Set(needsOf(member).flatMap((to) => [to, ...closureOf(to)]))]

/** A hash of the files at and under `paths`, without those whose name matches `skip`. */
function fingerprint(paths, skip = /^(node_modules|\..*)$/) {
  const hash = createHash('sha1')
  function add(path) {
    hash.update(`${relative(root, path)}\0`)
    try {
      for (const name of readdirSync(path).sort()) if (!skip.test(name)) add(join(path, name))
    } catch (error) {
      if (error.code === 'ENOTDIR') hash.update(readFileSync(path))
      else if (error.code !== 'ENOENT') throw error
    }
  }
  paths.forEach(add)
  return hash.digest('hex')
}

/** Resolves when `command` succeeds, and is silent then. If it fails, the error has its output. */
export function quietly(command, cwd = root) {
  const bins = [cwd, root].map((folder) => join(folder, 'node_modules/.bin'))
  const env = {...process.env, PATH: [...bins, process.env.PATH].join(delimiter)}
  return new Promise((resolve, reject) =>
    exec(command, {cwd, env, maxBuffer: 1e8}, (error, stdout, stderr) => {
      if (!error) return resolve()
      const place = relative(root, cwd) || 'the root'
      reject(new Error(`\`${command}\` failed in ${place}:\n${stdout}${stderr}`))
    })
  )
}

const lanes = new Set()

async function inTurn(task) {
  while (lanes.size >= availableParallelism()) await Promise.race(lanes)
  const running = task()
  const lane = running.catch(() => {}).then(() => lanes.delete(lane))
  lanes.add(lane)
  return running
}

async function runIn(member, script) {
  const command = member.manifest.scripts?.[script]
  if (!command) return
  const inputs = [...shared, ...closureOf(member).map(({folder}) => join(folder, 'dist'))]
  // No build reads a package's tests, nor the README that is written for its tarball.
  const unread = script === 'build' ? /^(node_modules|test|README\.md|\..*)$/ : undefined
  const state = () => fingerprint(inputs) + fingerprint([member.folder], unread)
  const stamp = join(stamps, `${script}-${member.manifest.name.replace(/\W/g, '')}`)
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === state()) return
  await inTurn(() => quietly(command, member.folder))
  mkdirSync(stamps, {recursive: true})
  writeFileSync(stamp, state())
}

/** The examples have builds of their own, which only their tests run. */
export async function runAll(script, list = members) {
  const started = new Map()
  function start(member) {
    if (!started.has(member)) {
      const before = script === 'build' ? needsOf(member).map(start) : []
      started.set(
        member,
        Promise.all(before).then(() => runIn(member, script))
      )
    }
    return started.get(member)
  }
  const isLibrary = ({folder}) => folder.startsWith(join(root, 'packages'))
  const chosen = script === 'build' ? list.filter(isLibrary) : list
  const results = await Promise.allSettled(chosen.map(start))
  const errors = new Set(results.map(({reason}) => reason).filter(Boolean))
  for (const error of errors) console.error(error.message)
  if (errors.size > 0) process.exit(1)
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await runAll(process.argv[2])
