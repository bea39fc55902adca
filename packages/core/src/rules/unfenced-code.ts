// Code that the model did not fence is a code block. Its first lines are held back until they weigh
// enough, since taking prose for code is the worse error.
//
//   def area(r):
//       return pi * r * r
//       ^
import {runStart, unfill} from '../base/characters'
import {startingWith, startsOf, wait, type Wait} from '../base/wait'
import type {OpenBlock} from '../readers/block-rule'
import type {Rule, RuleOptions} from '../readers/hooks'
import * as lines from './unfenced-code-lines'

/** A line is judged by this many characters. */
const head = 160
const maxHeld = 24
/** The weight at which lines are code. */
const enough = 4
/** The weight of a line that is not part of the code. */
const out = -1

/** A heading, or a line that does not stop in mid-sentence. After any other, only `leads` are held. */
const introduces = (line: string): boolean =>
  line[0] === '#' || /[^a-z\d,]/i.test(line.charAt(runStart(line, ' \t\0') - 1))

export function unfencedCode({chat, tags, rawTags}: RuleOptions): Rule {
  // A tag that the user reads in another way starts no page.
  const own = [...tags, ...rawTags].map((name) => `<${name.toLowerCase()}`)
  const leads = lines.leads.filter((it) => !own.includes(it) && (chat.literalHtml || it[0] !== '<'))
  const byFirst = leads.map((text) => ({starts: text.charAt(0), text}))
  return {
    block: {
      starts: `abcdefghijklmnopqrstuvwxyz_$.${startsOf(byFirst)}`,
      looksAhead: true,
      open(text, {complete, outside}) {
        const line = text.slice(0, head)
        const previous = outside?.previous ?? ''
        const may =
          startingWith(byFirst, line.charCodeAt(0)).some(
            ({text}) => line.startsWith(text) || text.startsWith(line)
          ) ||
          ((line.startsWith('# ') || !lines.phrase.test(line)) && introduces(previous))
        // Under a table, it is a row.
        if (!may || (previous.includes('|') && !previous.endsWith(':'))) return undefined
        return complete || line.length === head ? openCode(line[0] === '<') : wait
      }
    }
  }
}

function openCode(isMarkup: boolean): OpenBlock {
  let lang: string | null = null
  /** What the lines of a patch or a drawing start with. */
  let shape: RegExp | undefined
  /** What ends the string, comment or replacement that is open. */
  let closer: string | undefined
  let weight = 0
  let held = 0
  /** Of the lines that are not blank: how many, the last, and whether a blank one has come since. */
  let count = 0
  let last = ''
  let gap = false

  /** The weight of a line if its start tells, as it then does for the unfinished line too. */
  function byStart(line: string, indent: number): number | undefined {
    const opened = weight === enough
    if (closer) return +opened
    if (/^(?:>{7} REP|<\/html)/.test(last)) return out
    if (shape) {
      if (gap && (lang !== 'diff' || (!indent && /^[-+]/.test(line)))) return out
      return indent || shape.test(line) ? enough : /^[a-z]/.test(line) ? undefined : out
    }
    if (!last) return undefined
    // A lone name is the root of a tree or nothing.
    if (!weight && lines.name.test(last)) return /^[├└]/.test(line) && !gap ? undefined : out
    if (!indent && /^(?:<[^<]|\?>)/.test(line)) return isMarkup ? 1 : out
    // Prose may be indented a little too.
    const inside = indent > +gap && !(gap && indent < 4 ? /^[^ -@[-~]/ : /^[•–]/).test(line)
    const next = lines.goesOn.test(line) || (!gap && lines.goesRightOn.test(line))
    if (weight > 2 && (inside || next)) return 1
    return lines.ends.test(line) ? out : undefined
  }

  function byWhole(line: string, indent: number): number {
    const opened = weight === enough
    if (shape) return out
    if (lines.drawing.test(line))
      return opened ? out : last && !gap && /^[├└]/.test(line) ? enough : 0
    // A lone bracket may also start a formula.
    if (!opened && last === '[' && !/^[[{"]/.test(line)) return out
    if (/^(?:<{7} |#! ?\/|@@ -\d)/.test(line)) return enough
    if (lines.patch.test(line)) return 0
    if (lines.comment.test(line)) return +(line[0] === '/' && (opened || !weight))
    const own = lines.weigh(line)
    if (indent && weight > (own < 0 ? 2 : 1)) return /[:{[(\\]$/.test(last) ? 2 : 1
    if (own) return own
    if (!last)
      return lines.name.test(line) || /^(?:class|function|struct|namespace|public) /.test(line)
        ? 0
        : out
    if (lines.goesOn.test(line)) return 1
    return /^[A-Z][a-z]/.test(line) || (gap && /^[^ ]+$|:$/.test(line)) ? out : +(opened && !gap)
  }

  function judge(line: string, indent: number, whole: boolean): number | Wait {
    if (!whole && /^[`~]{0,2}$/.test(line)) return wait
    if (/^(?:```|~~~)/.test(line) && !(closer && (indent || closer[0] === '>'))) return out
    // Over a blank line, `# Title` is a heading, and `# main.py` may still be a comment.
    if (!line) return count === 1 && /^# [^.]*$/.test(last) ? out : 0
    return byStart(line, indent) ?? (whole ? byWhole(line.trimEnd(), indent) : wait)
  }

  function advance(line: string, text: string): void {
    if (count++ < 12 && !closer) {
      const isJson = count === 2 && /^[[{]+$/.test(last) && /^(?:\{$|\{? ?"[^"]*":)/.test(line)
      lang ??= isJson ? 'json' : (lines.languageOf(line) ?? null)
    }
    last = line
    if (closer) {
      if (text.includes(closer)) closer = undefined
    } else if (lines.patch.test(line)) shape = /^(?:[-+@\\]|diff |index |new file)/
    else if (lines.drawing.test(line) && count < 4) shape ??= /^[│-╿|+▼↓]/
    else if (!shape) closer = lines.closerOf(text)
  }

  return {
    continues(text, complete) {
      const indent = text.search(/[^\s\0]|$/)
      const line = text.slice(indent, indent + head)
      const own = judge(line, indent, complete || line.length === head)
      if (own === wait) return wait
      // Lines that could be sums do not add up by themselves.
      const sum = own > 1 || weight > 1 ? weight + own : Math.max(weight, own)
      const taken = own > 0 && sum >= enough
      if (own < 0 || (!taken && held >= maxHeld)) return false
      if (complete) {
        held = taken ? 0 : held + 1
        gap = !line
        weight = Math.min(sum, enough)
        if (line) advance(line.trimEnd(), text.slice(indent))
      }
      return taken || 'maybe'
    },
    // A heading has text under it, so a last `# line` is a comment.
    keepsRest: () => weight === enough && lines.comment.test(last),
    node: (source) => ({type: 'code', lang, meta: null, value: unfill(source)}),
    pending: () => ({type: 'code', lang, meta: null, data: {pending: true}})
  }
}
