import {runStart} from '../base/characters'
import {stopsAt} from '../base/message-end'
import {isText, join, type Tree} from '../base/tree'
import type {Path} from '../base/types'
import {ask} from '../base/wait'
import type {Writer} from '../diffs/writer'
import {Draft, withChildren, type Branch} from '../draft/draft'
import type {OpenEnd} from '../draft/open-end'
import {findLastSpan} from '../readers/span'
import type {Context} from './context'
import type {Setting} from './fragment'
import {awaitDefinitions, awaitLabels, readWhole} from './late-definitions'
import {maxQuick, readQuickly} from './quick'
import {Window} from './window'

/** micromark's time grows with the square of the markers that it is given at once. */
const maxMarkersAtOnce = 200

/** The draft of a paragraph, heading or table cell. */
export class Phrasing extends Draft {
  source = ''
  /** Text that ends before it is ever shown needs none. */
  private window: Window | undefined = undefined
  /** The nodes that had settled at the last sync. */
  private done: Tree[] = []
  /** The nodes that followed them then; undefined if nothing is known of what is shown. */
  private sent: Tree[] | undefined = undefined
  /** Its type, if it starts as a heading or as a paragraph in an item. An underline changes that. */
  private readonly titleType: string

  constructor(
    private readonly context: Context,
    parent: Branch,
    fields: Tree,
    start = 0,
    private readonly task?: Setting['task']
  ) {
    super(parent, fields, start)
    this.titleType =
      fields.type === 'heading' || parent.fields.type === 'listItem' ? fields.type : ''
  }

  private get setting(): Setting {
    return {parent: this.fields.type === 'tableCell' ? 'tableCell' : 'paragraph', task: this.task}
  }

  get checked(): boolean | undefined {
    return this.window?.checked
  }

  get unfinished(): boolean {
    return this.window ? this.window.unfinished : /[^ \t\0]/.test(this.source)
  }

  push(text: string): void {
    this.source += text
    if (this.window) this.window.push(text)
    else if (this.source.length > maxQuick) this.openWindow()
  }

  private openWindow(): Window {
    const window = (this.window = new Window(this.context, this.setting, true))
    window.push(this.source)
    return window
  }

  preview(spaceFollows = false): void {
    const window = this.window ?? this.openWindow()
    if (!window.advance(spaceFollows) && window.settled.length === 0 && window.appended === '')
      return
    if (window.tail.length + window.settled.length > 0) this.show()
    this.touch()
  }

  openEnd(): OpenEnd | undefined {
    const {window, done} = this
    const end = window?.openEnd(isText(done.at(-1)))
    return end && {draft: this, ...end}
  }

  /** `lineEnd` is the offset after its last line, if no more than whitespace follows it there. */
  override close(end: number, lineEnd = -1): void {
    if (this.fields.type === 'tableCell') this.trimEnd()
    const {context, setting, source} = this
    const stopped = stopsAt(context.end, lineEnd)
    if (stopped && findLastSpan(context.language.hooks, source)) {
      setting.cutOff = true
    }
    const quick = !this.window && !setting.cutOff && readQuickly(context, setting, source)
    if (quick) {
      this.done = quick.nodes
      this.sent = undefined
      if (quick.missing) awaitLabels(context, this, setting, source, quick.missing)
    } else this.closeWindow(setting)
    const isTitle = this.fields.type === this.titleType
    const mend = isTitle && ask(context.language.hooks.mendTitle, (rule) => rule(source))
    if (mend) {
      this.mark()
      mend(this.done)
      this.sent = undefined
    }
    super.close(end)
  }

  /** A cell loses the whitespace before its pipe, which was never shown. */
  private trimEnd(): void {
    const extra = this.source.length - runStart(this.source, ' \t\0')
    if (extra === 0) return
    this.source = this.source.slice(0, -extra)
    this.window?.takeBack(extra)
  }

  private closeWindow(setting: Setting): void {
    const {context, source} = this
    // Text that was never shown needs no cuts, unless it has enough markers to meet a limit.
    const inOnePiece =
      !this.window &&
      context.language.countMarkers(source) < Math.min(maxMarkersAtOnce, context.limits.maxSpans)
    if (inOnePiece) this.window = new Window(context, setting, false)
    let window = this.window ?? this.openWindow()
    window.close(inOnePiece ? source : '')
    if (!inOnePiece && (setting.cutOff || window.unmatched?.mayBeClosed)) {
      window = this.window = readWhole(context, setting, source)
      this.done = []
      this.sent = undefined
    }
    awaitDefinitions(context, this, setting, window)
  }

  snapshot(): Tree {
    this.mark()
    const {done, window} = this
    return withChildren(this.fields, this.closed ? done : join([...done], window?.tail ?? []))
  }

  sync(writer: Writer, path: Path, shown: Tree): void {
    const {done, sent, window} = this
    this.syncFields(writer, path, shown)
    if (!sent || !window) {
      writer.children(path, shown.children ?? [], this.snapshot().children ?? [])
      return
    }

    if (window.appended === undefined) {
      let before = sent
      let after = join([...window.settled], window.tail)
      // Settled text may be long: its node is neither read nor compared, only extended.
      const last = done.at(-1)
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
      for (let {children} = shown; children; children = children.at(-1)?.children) {
        end.push(children.length - 1)
      }
      writer.append(end, window.appended)
    }
    this.mark()
  }

  private mark(): void {
    const {window} = this
    if (!window) return
    if (window.settled.length > 0) join(this.done, window.settled.splice(0))
    window.appended = ''
    this.sent = window.tail
  }
}
