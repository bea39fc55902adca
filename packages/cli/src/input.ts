import {fstatSync} from 'node:fs'
import {open} from 'node:fs/promises'
import {warn} from './output'

const reasons: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EACCES: 'permission denied',
  EISDIR: 'it is a directory'
}

/** Fails before any output is written if the input cannot be read. */
export async function openInput(file: string | undefined): Promise<AsyncIterable<Uint8Array>> {
  try {
    const handle = file === undefined ? undefined : await open(file)
    // Without `bigint`, looking at a pipe keeps Node 20 from following symlinks in the next import.
    if (fstatSync(handle?.fd ?? 0, {bigint: true}).isDirectory()) {
      await handle?.close()
      throw new Error(reasons.EISDIR)
    }
    if (!handle && process.stdin.isTTY) warn('Reading from the terminal. Ctrl-D ends the input.')
    return handle?.createReadStream() ?? process.stdin
  } catch (cause) {
    const {code = '', message} = cause as NodeJS.ErrnoException
    throw new Error(`Cannot read ${file ?? 'stdin'}: ${reasons[code] ?? message}.`, {cause})
  }
}
