import {publint} from 'publint'
import {formatMessage} from 'publint/utils'
import {readFileSync} from 'node:fs'
import {dirname} from 'node:path'
import {expect} from 'vitest'
import {tool} from '../shell.js'

/** publint, with warnings as errors, and Are the Types Wrong for ESM users. */
export async function lintTarball(path, {exports}) {
  const tarball = new Uint8Array(readFileSync(path)).buffer
  const {messages, pkg} = await publint({pack: {tarball}, level: 'warning'})
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([])
  if (!exports) return

  // Stylesheets and the classic script are files, not modules, so they have no types to check.
  const modules = Object.keys(exports).filter((entry) => !/\.(css|js)$/.test(entry))
  const flags = ['--profile', 'esm-only', '--format', 'ascii', '--no-definitely-typed']
  const report = await tool(dirname(path), 'attw', path, ...flags, '--entrypoints', ...modules)
  // It also exits with 0 for a package that has no types at all.
  expect(report.match(/^bundler: 🟢/gm)).toHaveLength(modules.length)
}
