import {fromMarkdown} from 'mdast-util-from-markdown'
import {expect, test} from 'vitest'
import {checkExact} from '../../../test/support/exact.js'
import {commonNames, decodeName} from '../src/base/entities'

test('each name that we know ourselves stands for what micromark says', () => {
  expect(commonNames.size).toBeGreaterThan(40)
  for (const name of commonNames.keys()) {
    const [{children}] = fromMarkdown(`a&${name};b`).children
    expect(`a${decodeName(name)}b`).toBe(children[0].value)
  }
})

test.each(['chat', 'commonmark'])('references are exact wherever they stand in %s', (dialect) => {
  const text =
    '&hearts; &nope; &#35; [&copy;\\&amp;](/&lt; "&gt;") [&eacute;]\n\n[&eacute;]: /u\n\n```&amp;\n```'
  const [{node}] = checkExact([...text], {dialect})
  expect(node.children[0].value).toBe('♥ &nope; # ')
})
