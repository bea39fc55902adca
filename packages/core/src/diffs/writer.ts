import type {RootContent} from 'mdast'
import {equal, type Fields, type Tree} from '../base/tree'
import type {Diff, Path, Place} from '../base/types'
import {Store, type Extension} from './store'

/** Text that was appended to a value of the length `at` before the drafts had it. */
interface Ahead {
  key: string
  path: Path
  text: string
  at: number
}

/** Turns "this node should now be that" into the smallest diffs, and applies them to its store. */
export class Writer {
  readonly store = new Store([])
  /** The block that the methods below write to. */
  key = ''
  private diffs: Diff[] = []
  private ahead: Ahead | undefined = undefined

  /** The diffs since the last call. */
  take(): Diff[] {
    const {diffs} = this
    this.diffs = []
    return diffs
  }

  /** `emit`, for one of a series of appends that share their `path`. */
  extend(diff: Extension): void {
    this.store.extend(diff)
    this.add(diff)
  }

  /** Runs `write`, which should append `ahead` once more. If it does anything else, that counts. */
  repeat(ahead: Ahead | undefined, write: () => void): void {
    this.ahead = ahead
    write()
    this.takeBack()
  }

  private takeBack(): void {
    const {ahead} = this
    this.ahead = undefined
    if (ahead) this.emit({op: 'text', ...ahead, text: ''})
  }

  emit(diff: Diff): void {
    const {ahead} = this
    if (ahead) {
      const appends = diff.op === 'text' && diff.at === undefined && diff.key === ahead.key
      if (appends && diff.text === ahead.text && equal(diff.path, ahead.path)) {
        return void (this.ahead = undefined)
      }
      this.takeBack()
    }
    this.store.apply(diff)
    this.add(diff)
  }

  /** Most calls have one diff, and an empty array that is pushed to makes room for 17. */
  private add(diff: Diff): void {
    if (this.diffs.length === 0) this.diffs = [diff]
    else this.diffs.push(diff)
  }

  /** Moves the end of the last block, if a diff for it is there to carry the news. */
  grow(end: number): void {
    const diff = this.diffs.at(-1)
    const block = this.store.blocks.at(-1)
    if (!diff || !block || block.committed || block.key !== diff.key || block.end === end) return
    diff.end = end
    this.store.moveLastEnd(end)
  }

  append(path: Path, text: string): void {
    if (text) this.emit({op: 'text', key: this.key, path, text})
  }

  splice(path: Path, index: number, remove: number, nodes: Tree[]): void {
    if (remove === 0 && nodes.length === 0) return
    this.emit({op: 'splice', key: this.key, path, index, remove, nodes: nodes as RootContent[]})
  }

  patch(path: Path, from: Place, to: Place, nodes: Tree[]): void {
    this.emit({op: 'patch', key: this.key, path, from, to, nodes: nodes as RootContent[]})
  }

  /** Compares two nodes of one type. */
  node(path: Path, shown: Tree, next: Tree): void {
    if (shown === next) return
    this.fields(path, shown, next)
    if (next.value !== undefined) this.value(path, shown.value ?? '', next.value)
    if (next.children) this.children(path, shown.children ?? [], next.children)
  }

  /** Compares everything but `children` and `value`. */
  fields(path: Path, shown: Tree, next: Tree): void {
    let fields: Record<string, unknown> | undefined
    let unset: string[] | undefined
    for (const name in next) {
      if (name === 'children' || name === 'value') continue
      const value = (next as Fields)[name]
      if (!equal((shown as Fields)[name], value)) (fields ??= {})[name] = value
    }
    for (const name in shown) {
      if (name !== 'children' && name !== 'value' && !(name in next)) (unset ??= []).push(name)
    }
    if (!fields && !unset) return
    this.emit({op: 'set', key: this.key, path, fields: fields ?? {}, ...(unset && {unset})})
  }

  /** Compares the ends of two values that share their first `offset` characters. */
  value(path: Path, shown: string, next: string, offset = 0): void {
    if (next.startsWith(shown)) return this.append(path, next.slice(shown.length))
    let same = 0
    while (shown[same] === next[same]) same++
    if (/[\ud800-\udbff]/.test(next.charAt(same - 1))) same--
    this.emit({op: 'text', key: this.key, path, text: next.slice(same), at: offset + same})
  }

  /** Compares two runs of children that start at index `offset`. */
  children(path: Path, shown: readonly Tree[], next: readonly Tree[], offset = 0): void {
    let start = 0
    let shownEnd = shown.length
    let nextEnd = next.length
    while (start < shownEnd && start < nextEnd && equal(shown[start], next[start])) start++
    if (shownEnd !== nextEnd) {
      while (start < shownEnd && start < nextEnd && equal(shown[shownEnd - 1], next[nextEnd - 1])) {
        shownEnd--
        nextEnd--
      }
    }
    for (; start < shownEnd && start < nextEnd; start++) {
      const [before, after] = [shown[start], next[start]]
      if (!before || !after || !sameKind(before, after)) break
      this.node([...path, offset + start], before, after)
    }
    this.splice(path, offset + start, shownEnd - start, next.slice(start, nextEnd))
  }
}

/** Whether diffs can turn one node into the other in place. */
export function sameKind(left: Tree, right: Tree): boolean {
  return (
    left.type === right.type &&
    typeof left.value === typeof right.value &&
    (left.value === undefined || typeof left.value === 'string') &&
    !left.children === !right.children
  )
}
