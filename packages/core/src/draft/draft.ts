// Drafts are nodes under construction. They change in place, and once per chunk `sync` writes the
// difference between a draft and the node that subscribers have.
import {sameKind, type Writer} from '../diffs/writer'
import type {Fields, Tree} from '../base/tree'
import type {Path} from '../base/types'

export const pending = (): {data: {pending: true}} => ({data: {pending: true}})

/** A copy of `fields`. Spreading objects of many shapes in one place is slow, and most have few. */
export function withChildren(fields: Tree, children: Tree[]): Tree {
  const {type} = fields
  if (fields.data) return Object.assign({}, fields, {children})
  if (type === 'paragraph' || type === 'tableCell' || type === 'tableRow') return {type, children}
  const {depth, ordered, start, spread, checked} = fields as Fields
  if (type === 'heading') return {type, depth, children} as Tree
  if (type === 'list') return {type, ordered, start, spread, children} as Tree
  return type === 'listItem'
    ? ({type, spread, checked, children} as Tree)
    : Object.assign({}, fields, {children})
}

export abstract class Draft {
  /** Where it stands among its parent's children; -1 while it is not shown. */
  index = -1
  /** Offsets into the text. Only those of top-level drafts are read. */
  end = 0
  closed = false
  /** What took its place among the children once it was closed and written. */
  standIn: Draft | undefined = undefined
  private writtenFields: Tree | undefined = undefined

  constructor(
    readonly parent: Branch | undefined,
    /** The node without its children or its growing value. Replace it through `set`. */
    public fields: Tree,
    readonly start = 0
  ) {}

  /** The whole node. Afterwards the draft counts as in step with it. */
  abstract snapshot(): Tree

  /** Writes what turns `shown`, a node of the same kind, into this draft. */
  abstract sync(writer: Writer, path: Path, shown: Tree): void

  protected syncFields(writer: Writer, path: Path, shown: Tree): void {
    if (this.fields !== this.writtenFields) writer.fields(path, shown, this.fields)
    this.writtenFields = this.fields
  }

  fits(shown: Tree): boolean {
    return shown.type === this.fields.type
  }

  set(fields: object): void {
    this.fields = Object.assign({}, this.fields, fields)
    this.touch()
  }

  /** Drafts show as late as they can, so that no frame has an empty bullet or paragraph. */
  show(): this {
    if (this.index < 0 && this.parent) {
      this.index = this.parent.show().children.push(this) - 1
      this.touch()
    }
    return this
  }

  /** Takes this draft and those after it away, for good. */
  drop(): void {
    if (this.index >= 0) this.parent?.truncate(this.index)
  }

  close(end: number): void {
    this.end = end
    this.closed = true
    this.show().touch()
  }

  touch(): void {
    let {parent, index} = this
    for (; parent && index >= 0; {parent, index} = parent) {
      if (index < parent.dirtyFrom) parent.dirtyFrom = index
    }
  }
}

/** A node whose children are drafts. */
export class Branch extends Draft {
  readonly children: Draft[] = []
  /** The children before this one have not changed since the last sync. */
  dirtyFrom = 0

  truncate(length: number): void {
    for (const child of this.children.splice(length)) child.index = -1
    this.dirtyFrom = Math.min(this.dirtyFrom, length)
    this.touch()
  }

  /** All children are written. The closed ones are let go, with all that it took to build them. */
  markClean(): void {
    for (let index = this.dirtyFrom, child; (child = this.children[index]); index++) {
      if (!child.closed) continue
      const standIn = (child.standIn = new Fixed(this, child.fields, child.start))
      standIn.end = child.end
      standIn.index = index
      standIn.closed = true
      this.children[index] = standIn
    }
    this.dirtyFrom = this.children.length
  }

  snapshot(): Tree {
    const children = this.children.map((child) => child.snapshot())
    // One that is closed is let go as a whole.
    if (!this.closed) this.markClean()
    return withChildren(this.fields, children)
  }

  sync(writer: Writer, path: Path, shown: Tree): void {
    const {children} = this
    // Writing may change `shown` in place, but only at the index that is being written.
    const before = shown.children ?? []
    const count = before.length
    this.syncFields(writer, path, shown)
    let index = this.dirtyFrom
    for (; index < count; index++) {
      const child = children[index]
      const node = before[index]
      if (!child || !node) break
      if (child.fits(node)) child.sync(writer, [...path, index], node)
      else writer.splice(path, index, 1, [child.snapshot()])
    }
    if (index < count || index < children.length) {
      const added = children.slice(index).map((child) => child.snapshot())
      writer.splice(path, index, count - index, added)
    }
    this.markClean()
  }
}

/** A node with a `value` that grows. */
export class Verbatim extends Draft {
  value = ''
  /** What was appended since the last sync; undefined if the values must be compared. */
  private appended: string | undefined = undefined

  append(text: string): void {
    this.value += text
    if (this.appended !== undefined) this.appended += text
    this.touch()
  }

  rewrite(value: string): void {
    this.value = value
    this.appended = undefined
    this.touch()
  }

  snapshot(): Tree {
    this.appended = ''
    return Object.assign({}, this.fields, {value: this.value})
  }

  sync(writer: Writer, path: Path, shown: Tree): void {
    this.syncFields(writer, path, shown)
    if (this.appended === undefined) writer.value(path, shown.value ?? '', this.value)
    else writer.append(path, this.appended)
    this.appended = ''
  }
}

/** A node that is known whole. It also keeps the place of a draft that has been let go. */
export class Fixed extends Draft {
  snapshot(): Tree {
    return this.fields
  }

  sync(writer: Writer, path: Path, shown: Tree): void {
    writer.node(path, shown, this.fields)
  }

  override fits(shown: Tree): boolean {
    return sameKind(shown, this.fields)
  }
}
