import {execFile} from 'node:child_process'
import {mkdtempSync, realpathSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {delimiter, join} from 'node:path'
import {afterAll} from 'vitest'
import {root} from '../../scripts/packages.js'

// A user's shell has none of what npm and Vitest set for a script, such as the checkout's tools.
const isOurs = /^(npm_(package|lifecycle|command|config_(local_prefix|legacy))|NODE_(ENV|PATH)$)/i
export const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !isOurs.test(name))
)
env.PATH = process.env.PATH.split(delimiter)
  .filter((folder) => !folder.startsWith(root))
  .join(delimiter)

/** Resolves to what the command prints. If it fails, the error holds all of its output. */
export const run = (cwd, command, ...args) =>
  new Promise((resolve, reject) => {
    execFile(command, args, {cwd, env, maxBuffer: 1e8}, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout)
    )
  })

/** Runs one of the workspace's development tools. */
export const tool = (cwd, name, ...args) => run(cwd, join(root, 'node_modules/.bin', name), ...args)

/** A folder outside the checkout, removed after the calling file's tests. */
export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'dripmark-')))
  afterAll(() => rmSync(folder, {recursive: true, force: true}))
  return folder
}
