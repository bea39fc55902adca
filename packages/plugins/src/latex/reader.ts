// Reads commands and environments from a run. It takes text that ends anywhere: what is open closes,
// and half a command shows as nothing.
import {failed} from '../shared/rewrite'
import {text, type Run} from '../shared/run'
import {argumentCommands, BadCommand, commands, innerCommands, type Command} from './commands'
import {environmentOf} from './environments'
import type {Item} from './items'

const limits = {depth: 20, setting: 2000}

/** The text ends in the middle of a command's name or settings. */
class CutOff extends Error {}

export class Reader {
  /** The text ended before all that was open had closed. */
  cut = false
  private depth = 0
  /** How many environments are open. Outside them, fewer commands are LaTeX. */
  private level = 0

  constructor(
    private readonly run: Run,
    public at: number
  ) {}

  /** The command or environment at `at`. Undefined if its arguments do not follow. */
  command(): Item[] | undefined {
    const start = this.at
    const name = this.take(/\\([A-Za-z]*)\*?/y)![1]!
    try {
      const known = this.level > 0 ? innerCommands : this.depth > 0 ? argumentCommands : commands
      const isKnown = Object.hasOwn(known, name)
      const isInner = this.level + this.depth > 0
      if (this.ended && (isInner ? !isKnown : isHalf(name))) throw new CutOff()
      const items =
        name === 'begin'
          ? this.environment()
          : name === 'item' && this.level > 0
            ? this.item()
            : isKnown
              ? this.apply(known[name]!)
              : undefined
      if (!items) this.at = start
      return items
    } catch (error) {
      if (error instanceof BadCommand)
        return [failed(this.run.source(start, this.at), error.message)]
      if (!(error instanceof CutOff)) throw error
      this.at = this.run.text.length
      this.cut = true
      return []
    }
  }

  /** The whole run, which starts with an environment. */
  all(): Item[] {
    this.level++
    const items = this.content('end')
    return [...items, ...this.run.slice(this.at)]
  }

  private get ended() {
    return this.at >= this.run.text.length
  }

  private take(pattern: RegExp) {
    pattern.lastIndex = this.at
    const match = pattern.exec(this.run.text)
    if (match) this.at = pattern.lastIndex
    return match
  }

  /** Whether the character comes next. If so, it is taken. */
  private opens(char: '{' | '['): boolean {
    const space = this.level > 0 && char === '{' ? /\s*/y : /(?:)/y
    const start = this.at
    this.take(space)
    if (this.ended) throw new CutOff()
    const found = this.run.text[this.at] === char
    this.at = found ? this.at + 1 : start
    return found
  }

  /** The source of an argument in braces or brackets. */
  private setting(opener: '{' | '['): string | undefined {
    if (!this.opens(opener)) return
    const from = this.at
    for (let depth = 0; this.at - from < limits.setting;) {
      const char = this.run.text[this.at++]
      if (char === undefined) throw new CutOff()
      if (depth === 0 && char === (opener === '{' ? '}' : ']'))
        return this.run.source(from, this.at - 1)
      if (char === '{') depth++
      else if (char === '}') depth--
    }
    this.at = from - 1
  }

  private settings(count: number): string[] | undefined {
    const settings: string[] = []
    while (settings.length < count) {
      const setting = this.setting('{')
      if (setting === undefined) return
      settings.push(setting)
    }
    return settings
  }

  private apply(command: Command): Item[] | undefined {
    const {settings: count = 0, content} = command
    const takesOptions = (command.options || count > 0) && (count > 0 || !!content || !this.ended)
    const options = takesOptions ? this.setting('[') : undefined
    // `\cmidrule(lr){2-3}`, `\setlength\tabcolsep{4pt}`
    if (count > 0) this.take(/\([lr]*(?:\)|$)/y)
    const bare = count === 2 && !content && this.take(/\\[A-Za-z]*/y)
    const settings = this.settings(bare ? 1 : count)
    if (!settings || (content === 'argument' && !this.opens('{'))) return
    if (content === 'rest') this.take(/ */y)
    const children = content ? this.content(content === 'rest' ? 'cell' : '}') : []
    return command.make(children, settings, options)
  }

  private item(): Item[] {
    this.take(/ */y)
    const labelled = !this.ended && this.opens('[')
    return [{type: 'item', ...(labelled && {children: this.content(']')})}]
  }

  private environment(): Item[] | undefined {
    const name = this.setting('{') ?? ''
    const environment = environmentOf(name)
    if (!environment && this.level > 0) throw new Error(`The environment ${name} is not supported`)
    if (!environment) return
    this.level++
    try {
      const options = this.setting('[') ?? ''
      const last = this.settings(environment.count)?.at(-1) ?? ''
      const items = this.content('end')
      const closer = this.take(/\\end\s*(?:\{([^}]*)(\}?))?/y)
      if (closer?.[2] && closer[1] !== name)
        throw new Error(`\\end{${closer[1]}} does not close ${name}`)
      this.cut ||= !closer?.[2]
      return environment.make(items, {options, last})
    } finally {
      this.level--
    }
  }

  /** Reads up to a closer, which it takes; or up to the end of a cell or of an environment. */
  private content(until: '}' | ']' | 'cell' | 'end'): Item[] {
    if (++this.depth > limits.depth) throw new Error(`Nested more than ${limits.depth} deep`)
    const {run, level} = this
    const items: Item[] = []
    const add = (more: readonly Item[]) => more.forEach((item) => items.push(item))
    for (;;) {
      const from = this.at
      this.take(level > 0 ? /[^\\{}\]&\r\n]*/y : /[^\\{}]*/y)
      add(run.slice(from, this.at))
      const char = run.text[this.at]
      const ahead = run.text.slice(this.at, this.at + 6)
      this.cut ||= !char
      if (!char || (level > 0 && /^\\end(?![A-Za-z])/.test(ahead))) break
      const isRow = level > 0 && /^\\(?![A-Za-z]|$)/.test(ahead)
      if (until === 'cell' && (isRow || char === '&' || char === '}' || /^\\item\b/.test(ahead)))
        break

      if (isRow) {
        this.take(/\\(?:\[-?[\d.]+ ?[a-z]{2}\])?[ \t]*/y)
        items.push({type: 'row'})
      } else if (char === '\\') add(this.command() ?? this.unknown())
      else if (char === '\r' || char === '\n') {
        const [space] = this.take(/\s+/y)!
        items.push(/\n[^]*\n/.test(space) ? {type: 'par'} : text(' '))
      } else {
        this.at++
        if (char === until) break
        if (char === '{') add(level > 0 ? this.content('}') : this.braced())
        else items.push(char === '&' ? {type: 'cell'} : text(char))
      }
    }
    this.depth--
    return items
  }

  /** A group whose braces show. */
  private braced(): Item[] {
    const items = [text('{'), ...this.content('}')]
    return this.cut ? items : [...items, text('}')]
  }

  /** A command that is not known shows as it was written. */
  private unknown(): Item[] {
    let items = [text(this.take(/\\[A-Za-z]*/y)![0])]
    while (this.take(/\{/y)) items = items.concat(this.braced())
    return items
  }
}

const isHalf = (name: string) =>
  ['begin', ...Object.keys(commands)].some((whole) => whole.startsWith(name))
