import type {Outside} from '../readers/block-rule'

/** The lines that arrive while the machine cannot yet tell what an earlier one is. */
export class Backlog {
  /** The last may still be arriving, and then has no `ending`. `end` is the offset before that. */
  readonly lines: {text: string; end: number; ending: string | undefined}[] = []
  /** No more lines will come. */
  ended = false

  /** How much a new look at them reads. */
  get size(): number {
    return this.lines.reduce((size, {text}) => size + text.length + 1, 0)
  }

  add(text: string, end: number, ending?: string): void {
    const open = this.lines.at(-1)?.ending === undefined ? this.lines.pop() : undefined
    this.lines.push({text: (open?.text ?? '') + text, end, ending})
  }

  readonly ahead: Outside['ahead'] = this.lineAt.bind(this)

  private lineAt(distance: number) {
    const {text = '', ending} = this.lines[distance - 1] ?? {ending: this.ended ? '' : undefined}
    return ending === '' && text === '' ? undefined : {text, complete: ending !== undefined}
  }
}
