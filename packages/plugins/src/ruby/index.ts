import type {Plugin} from '@dripmark/render'
import {failed, held, rewrite, type Found, type Place} from '../shared/rewrite'
import {tag, text, type Run} from '../shared/run'

const maxLength = 200

//   [東京]{とうきょう "Tokyo"}
//    base  reading     title
const annotation = /\[([^[\]\n]+)\]\{([^{}\n]*)(\}|$)/g
const titled = /\s+["“]([^"”]*)(?:["”]\s*)?$/
const wide = /[\u2e80-\u9fff\uac00-\ud7af\uf900-\ufaff\u{20000}-\u{3ffff}]/u

/** Other things look alike: `\sqrt[3]{x}`, `a[i]{…}`, `[a-z]{2,}`, `[word]{.class}`. */
function isRuby(before: string, base: string, reading: string): boolean {
  if (!base.trim() || /\\[A-Za-z]+\*?$/.test(before)) return false
  if (/^\s*(?:[.#]|[\w-]+=|[\d,]+\s*$)/.test(reading)) return false
  return wide.test(base + reading) || !/[\w\])]$/.test(before)
}

function* find(run: Run, {open}: Place): Generator<Found, void, void> {
  let end = 0
  for (const match of run.text.matchAll(annotation)) {
    const {0: all, 1: base = '', 2: body = '', 3: closer, index} = match
    if (!isRuby(run.text.slice(Math.max(0, index - 24), index), base, body)) continue
    const title = titled.exec(body.slice(0, maxLength + 1))
    const reading = body.slice(0, title?.index)
    const to = index + all.length
    // A message that was cut off keeps its look, where there is no doubt about what was meant.
    if (closer ? !reading.trim() : !open && !wide.test(base)) continue
    if (base.length > maxLength || body.length > maxLength) {
      if (!closer) continue
      const reason = `Longer than ${maxLength} characters`
      yield {from: index, to: (end = to), nodes: [failed(run.source(index, to), reason)]}
    } else if (!closer && !wide.test(base + reading)) {
      // Whatever this turns out to be, its base will show.
      return yield {from: index, to, nodes: run.slice(index + 1, index + 1 + base.length)}
    } else {
      const start = index + base.length + 3
      const above = run.slice(start + reading.search(/\S|$/), start + reading.trimEnd().length)
      // The parentheses show where ruby does not, as in plain text and in some mail programs.
      const node = tag('ruby', closer && title?.[1] ? {title: title[1]} : {}, [
        ...run.slice(index + 1, start - 2),
        tag('rp', {}, [text('(')]),
        tag('rt', {}, above),
        tag('rp', {}, [text(')')])
      ])
      yield {from: index, to: (end = to), nodes: [node]}
    }
  }
  const from = run.text.lastIndexOf('[')
  const rest = open && from >= end ? run.text.slice(from, from + 16) : ''
  if (/^\[[^\]\n]{1,12}\]?$/.test(rest) && wide.test(rest)) yield held(run, from)
}

const transformMdast = /* @__PURE__ */ rewrite({hint: /\]\{|\[[^\0-\u2e7f]/, find})

/** Shows `[東京]{とうきょう}` with its reading above it. */
export const ruby = (): Plugin => ({name: 'ruby', transformMdast})
