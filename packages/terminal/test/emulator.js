// A real terminal emulator, behind an output like `process.stdout`.
import {EventEmitter} from 'node:events'
import {createStream} from '@dripmark/core'
import {mount, toAnsi} from '@dripmark/terminal'
import unicode from '@xterm/addon-unicode11'
import xterm from '@xterm/headless'
import {cut} from '../../../test/support/random.js'

export class Emulator extends EventEmitter {
  isTTY = true
  /** All that was written, a call at a time. */
  writes = []
  #read = 0
  #terminal

  constructor(columns = 40, rows = 10) {
    super()
    Object.assign(this, {columns, rows})
    const options = {cols: columns, rows, scrollback: 20_000, allowProposedApi: true}
    this.#terminal = new xterm.Terminal(options)
    this.#terminal.loadAddon(new unicode.Unicode11Addon())
    this.#terminal.unicode.activeVersion = '11'
  }

  write(text) {
    this.writes.push(text)
  }

  async buffer() {
    const text = this.writes.slice(this.#read).join('')
    this.#read = this.writes.length
    await new Promise((resolve) => this.#terminal.write(text, resolve))
    return this.#terminal.buffer.active
  }

  /** The scrollback and the screen up to the cursor, as they would be copied. */
  async lines() {
    const buffer = await this.buffer()
    const lines = []
    for (let at = 0; at < buffer.length; at++) {
      const row = buffer.getLine(at)
      lines.push((row.isWrapped ? lines.pop() : '') + row.translateToString(true))
    }
    while (lines.at(-1)?.trim() === '') lines.pop()
    return lines.map((line) => line.trimEnd())
  }

  async resize(columns, rows = this.rows) {
    await this.buffer()
    this.#terminal.resize(columns, rows)
    Object.assign(this, {columns, rows})
    this.emit('resize')
  }
}

export const history = Array.from({length: 30}, (_, at) => `earlier ${at}`)
const look = {color: true, hyperlinks: false, highlight: false}

/** A terminal that has some history, with a message mounted under it. */
export function open(columns, rows, options) {
  const terminal = new Emulator(columns, rows)
  terminal.write(`${history.join('\r\n')}\r\n`)
  const stream = createStream()
  const view = mount(terminal, stream, {...look, schedule: 'sync', ...options})
  const feed = (text, size = 3) => cut(text, size).forEach((chunk) => stream.feedChunk(chunk))
  return {terminal, stream, view, feed}
}

/** The lines of a terminal that has the same history, and then what `toAnsi` draws. */
export function drawn(text, width, options) {
  const terminal = new Emulator(width)
  const lines = [...history, toAnsi(text, {...look, width, ...options})]
  terminal.write(`${lines.join('\n').replaceAll('\n', '\r\n')}\r\n`)
  return terminal.lines()
}

/** The words of some lines in sorted order, since the cells of a table may wrap in other places. */
export const wordsOf = (lines) =>
  (lines.join(' ').match(/[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}ー]|[a-z\d]+|\p{L}/giu) ?? []).sort()
