import type {Options, Source} from '@dripmark/core'
import {mount} from '@dripmark/terminal'
import type {Job} from './arguments'
import {holdWarnings, report} from './output'

/** Draws the message in the terminal. Resolves when its last line is written. */
export async function draw(
  input: Source | AsyncIterable<string>,
  {width, reasoning}: Job,
  options?: Options
): Promise<void> {
  const release = holdWarnings()
  const view = mount(process.stdout, input, {...options, width, reasoning, onError: report})
  // With a listener, Ctrl+C cannot strike in the middle of a frame.
  process.once('SIGINT', () => {
    view.destroy()
    release()
    process.kill(process.pid, 'SIGINT')
  })
  await view.finished
  release()
}
