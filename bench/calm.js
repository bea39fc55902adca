// How often shown text is taken back, and how often arriving text shows at once.
// With --list, prints each retraction.
import {createStream, syntax} from '@dripmark/core'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {watchFrames} from '../test/support/frames.js'
import {cut} from '../test/support/random.js'
import {flags, readCorpus, table} from './support.js'

const dialect = syntax()

/** Marks the letters and digits that end up as text or code, and not in math or a link's URL. */
function lettersOf(answer) {
  const marks = new Uint8Array(answer.length)
  function mark({type, children = [], position, value}) {
    children.forEach(mark)
    if (!position || !/^(?:text|code|inlineCode)$/.test(type)) return
    const {start, end} = position
    // Not a fence's language.
    const from = type === 'code' ? Math.max(start.offset, end.offset - value.length) : start.offset
    for (let at = from; at < end.offset; at++) marks[at] = /[\p{L}\d]/u.test(answer[at])
  }
  mark(fromMarkdown(answer, dialect))
  return marks
}

const count = {chunks: 0, retractions: 0, withLetter: 0, shownAtOnce: 0}

for (const answer of readCorpus()) {
  const chunks = cut(answer, 4)
  const letters = lettersOf(answer)
  count.chunks += chunks.length
  watchFrames(createStream(), chunks, (text, previous, index) => {
    if (!text.startsWith(previous)) {
      count.retractions++
      const source = chunks.slice(Math.max(0, index - 12), index + 1).join('')
      if (flags.list) console.log(JSON.stringify([source, previous.slice(-20), text.slice(-24)]))
    }
    if (!letters.subarray(index * 4, index * 4 + 4).includes(1)) return
    count.withLetter++
    if (text !== previous) count.shownAtOnce++
  })
}

table(`Calm, over ${count.chunks} chunks of 4 characters`, [
  {
    'retractions per 10,000 chunks': ((count.retractions / count.chunks) * 1e4).toFixed(2),
    'chunks with a letter or digit that show at once': `${((count.shownAtOnce / count.withLetter) * 100).toFixed(1)}%`
  }
])
