// Beside a fault, a case may give texts that its fix must leave alone, and says in words how they
// read. These are the same readings as outlines. They are model-labelled.
import {readFileSync} from 'node:fs'
import {expect, test} from 'vitest'
import {outline} from '../packages/core/test/outline.js'
import {checkExact} from './support/exact.js'

const readings = {
  'flush-bullets-restart-numbering': [
    'list(listItem(paragraph(Mix))listItem(paragraph(Bake)))paragraph(You will need:)list(listItem(paragraph(flour))listItem(paragraph(eggs)))'
  ],
  'list-from-four-after-label': ['paragraph(The bridge opened in\n1932. It is still in use.)'],
  'greater-than-starts-item': [
    'list(listItem(blockquote(paragraph(To be early is to be on time.))))',
    'blockquote(paragraph(30 people came to the talk.))'
  ],
  'closer-glued-to-code': ['code(MARK = "```"\n# close it with ```\nprint(MARK)) in py'],
  'opener-glued-to-text': [
    'paragraph(Start a block with ```js and end it with three more.)paragraph(That is strong(all).)'
  ],
  'fence-body-left-of-item': [
    'list(listItem(paragraph(one)code(cut off))listItem(paragraph(two)))'
  ],
  'language-colon-path': ['code(int a;) in c++'],
  'delimiter-row-too-short': ['paragraph(Cats | Dogs)thematicBreak()paragraph(Text)'],
  'pipe-in-code-cell': [
    'table(tableRow(tableCell(Key)tableCell(Name))tableRow(tableCell(`)tableCell(backtick))tableRow(tableCell(inlineCode(a|b))tableCell(either)))'
  ],
  'row-wider-than-header': [
    'table(tableRow(tableCell(a)tableCell(b))tableRow(tableCell(1)tableCell(2)tableCell()))'
  ],
  'flush-table-under-item': ['list(listItem(paragraph(The norm\n|x| is never negative)))'],
  'prose-glued-to-last-row': [
    'table(tableRow(tableCell(a)tableCell(b))tableRow(tableCell(1)tableCell(2))tableRow(tableCell(3)tableCell(4)))'
  ],
  'space-inside-bold': ['paragraph(Both 2 ** 3 and 4 ** 2 are powers.)'],
  'bold-label-touches-word': ['paragraph(Call f(**opts) or g(**more) here.)'],
  'dunder-becomes-bold': ['paragraph(This is strong(very important) to know.)'],
  'path-loses-backslash': ['paragraph(Use my_name and 1. here, in C:\\Temp\\a.)'],
  'hashes-touch-title': [
    'paragraph(#travel #food)paragraph(#1 choice)paragraph(#include <stdio.h>)'
  ],
  'dashes-make-heading': ['heading(Summary)paragraph(Text.)'],
  'boxed-outside-math': ['paragraph(Write inlineCode(\\boxed{x}) or the \\boxed command.)'],
  'think-without-opener': [
    'think(paragraph(Reasoning ends at inlineCode(</think>) in that format.))'
  ],
  'thought-tag': ['paragraph(The XML has a html(<thought>) element.)'],
  'box-tokens': ['paragraph(The token inlineCode(<|end|>) stops it; in F#, f <| x |> g.)'],
  'labelled-line-vanishes': ['paragraph(See linkReference(g).)definition()'],
  'space-in-link-path': ['paragraph(Take row[i](the first one) and go.)'],
  'url-then-cjk-word': ['paragraph(见 link(https://example.com/wiki/长城) 一文)'],
  'stopped-inside-bold': ['paragraph(Pass them as **kwargs)'],
  'delimiter-cell-only-colon': ['paragraph(Cats | Dogs)thematicBreak()paragraph(Text)'],
  'html-list-in-cell': ['paragraph(Put each html(<li>) inside a html(<ul>).)'],
  'indented-prose-becomes-code-b': ['paragraph(Try this:)code(def area(w, h):\n    return w*h*2)'],
  'harmony-channels': ['paragraph(The token inlineCode(<|end|>) stops it; in F#, f <| x |> g.)'],
  'stopped-inside-table-header': ['paragraph(Pass them as **kwargs)'],
  'html-anchor-b': ['paragraph(It returns Listhtml(<String>); use html(<strong>) for weight.)']
}

const cases = ['cases.json', 'cases-meaning.json']
  .flatMap((name) => JSON.parse(readFileSync(new URL(name, import.meta.url), 'utf8')))
  .filter((it) => it.counter_examples)

test.each(cases)('the counter-examples of $id', ({id, options, counter_examples}) => {
  const read = ({input}) => {
    const blocks = checkExact(input.split(''), options)
    const {lang} = blocks[0].node
    return outline(blocks) + (lang ? ` in ${lang}` : '')
  }
  expect(counter_examples.map(read)).toEqual(readings[id])
})
