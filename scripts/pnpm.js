// Runs pnpm 10 through npx, so that Node and npm are all that a machine needs.
import {spawnSync} from 'node:child_process'
import {fileURLToPath} from 'node:url'
import {packages, root} from './packages.js'

export function pnpm(...args) {
  const {status, error} = spawnSync('npx', ['--yes', 'pnpm@10', ...args], {
    cwd: root,
    stdio: 'inherit',
    shell: process.platform === 'win32'
  })
  if (error) throw error
  if (status !== 0) process.exit(status ?? 1)
}

export const publicPackages = packages.flatMap(({manifest}) => ['--filter', manifest.name])

export const install = () =>
  pnpm('install', '--frozen-lockfile', '--config.confirmModulesPurge=false', '--loglevel=warn')

if (process.argv[1] === fileURLToPath(import.meta.url)) pnpm(...process.argv.slice(2))
