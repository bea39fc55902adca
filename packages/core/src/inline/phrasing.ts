import type {Writer} from '../diffs/writer'
import type {Context} from './context'
import {Draft, type Branch} from '../draft/draft'
import {isText, join, type Tree} from '../base/tree'
import {stopsAt} from '../base/message-end'
import {findLastSpan} from '../constructs/span'
import type {Path} from '../base/types'
import {awaitDefinitions, lastLineStart, readWhole} from './late-definitions'
import type {Setting} from './fragment'
import {Window} from './window'

/** The draft of a paragraph, heading or table cell. */
export class Phrasing extends Draft {
  private window: Window
  /** The nodes that had settled at the last sync. */
  private done: Tree[] = []
  /** The nodes that followed them then; undefined if nothing is known of what is shown. */
  private sent: Tree[] | undefined

  constructor(
    private readonly context: Context,
    parent: Branch,
    fields: Tree,
    start = 0,
    private readonly task?: Setting['task']
  ) {
    super(parent, fields, start)
    this.window = new Window(context, this.setting, true)
  }

  private get setting(): Setting {
    return {parent: this.fields.type === 'tableCell' ? 'tableCell' : 'paragraph', task: this.task}
  }

  get source(): string {
    return this.window.source
  }

  get checked(): boolean | undefined {
    return this.window.checked
  }

  get unfinished(): boolean {
    return this.window.unfinished
  }

  push(text: string): void {
    this.window.push(text)
  }

  preview(spaceFollows = false): void {
    const {window} = this
    if (!window.advance(spaceFollows) && window.settled.length === 0 && window.appended === '')
      return
    if (window.tail.length + window.settled.length > 0) this.show()
    this.touch()
  }

  /** `lineEnd` is the offset after its last line, if no more than whitespace follows it there. */
  override close(end: number, lineEnd = -1): void {
    const {context, setting, source} = this
    const stopped = stopsAt(context.end, lineEnd)
    if (stopped && findLastSpan(context.language.hooks, source.slice(lastLineStart(source)))) {
      setting.cutOff = true
    }
    this.window.close()
    if (setting.cutOff || this.window.unmatched?.mayBeClosed) {
      this.window = readWhole(context, setting, source)
      this.done = []
      this.sent = undefined
    }
    awaitDefinitions(context, this, setting, this.window)
    super.close(end)
  }

  snapshot(): Tree {
    this.mark()
    return {...this.fields, children: join([...this.done], this.window.tail)}
  }

  sync(writer: Writer, path: Path, shown: Tree): void {
    const {done, sent, window} = this
    this.syncFields(writer, path, shown)
    if (!sent) {
      writer.children(path, shown.children ?? [], this.snapshot().children ?? [])
      return
    }

    if (window.appended === undefined) {
      let before = sent
      let after = join([...window.settled], window.tail)
      // Settled text may be long: its node is neither read nor compared, only extended.
      const last = done[done.length - 1]
      if (isText(last)) {
        const [was = '', is = ''] = [before[0], after[0]].map((node) =>
          isText(node) ? node.value : ''
        )
        writer.value([...path, done.length - 1], was, is, last.value.length)
        if (was) before = before.slice(1)
        if (is) after = after.slice(1)
      }
      writer.children(path, before, after, done.length)
    } else if (window.appended) {
      const end = [...path]
      for (let {children} = shown; children; children = children[children.length - 1]?.children) {
        end.push(children.length - 1)
      }
      writer.append(end, window.appended)
    }
    this.mark()
  }

  private mark(): void {
    const {window} = this
    if (window.settled.length > 0) join(this.done, window.settled.splice(0))
    window.appended = ''
    this.sent = window.tail
  }
}
