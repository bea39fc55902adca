import {once} from 'node:events'

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has what it wanted. Waiting for the rest of stdin could take for ever.
  if (error.code !== 'EPIPE') report(`Cannot write the output: ${error.message}`)
  process.exit()
})
process.stderr.on('error', () => {})

export function write(text: string | Uint8Array): void {
  if (text.length > 0) process.stdout.write(text)
}

/** Waits for a slow reader, so that the output does not pile up in memory. */
export async function drained(): Promise<void> {
  if (process.stdout.writableNeedDrain) await once(process.stdout, 'drain')
}

let held: string[] | undefined

export function warn(message: string): void {
  // A message may quote the input, which must not control the terminal.
  const text = `dripmark: ${message.replace(/[^\P{Cc}\n\t]/gu, '\ufffd')}\n`
  if (held) held.push(text)
  else process.stderr.write(text)
}

/** Keeps messages back until the returned function is called, so that none is drawn over. */
export function holdWarnings(): () => void {
  const texts: string[] = (held = [])
  return () => {
    held = undefined
    for (const text of texts.splice(0)) process.stderr.write(text)
  }
}

/** The work may go on, but the exit status will say that something failed. */
export function report(error: unknown): void {
  warn(error instanceof Error ? error.message : String(error))
  process.exitCode = 1
}

/** Exits once all is written. A stream can end by its own signal while stdin is still open. */
export function finish(): void {
  process.stderr.write('', () => process.stdout.write('', (error) => error || process.exit()))
}
