// Bare URLs, of which the engine reads the common ones without micromark.
import {expect, test} from 'vitest'
import {checkExact} from '../../../test/support/exact.js'
import {seeded} from '../../../test/support/random.js'
import {parse} from '../src/index'

test.each([
  ['https://a.org/wiki/Black_Sea_(region) x', 'https://a.org/wiki/Black_Sea_(region)'],
  ['https://a.org/~b/_c_d?e=1&f=2,3.', 'https://a.org/~b/_c_d?e=1&f=2,3'],
  ['https://a.org/b&amp; x', 'https://a.org/b'],
  ['https://a.org/b_ x', 'https://a.org/b']
])('%j links to %j', (text, url) => {
  expect(parse(text)[0].node.children[0]).toMatchObject({type: 'link', url})
})

test('any path ends where GFM ends it', () => {
  const parts = 'a 1 / _ __ ~ ~~ & &amp , ; . ? = # : ) * www. https://'.split(' ')
  for (let seed = 0; seed < 600; seed++) {
    const random = seeded(seed)
    const pick = (list) => list[random(list.length)]
    const path = Array.from({length: 1 + random(5)}, () => pick(parts)).join('')
    const [before, after] = [pick(['', '_a ', '~~a (', '**a ']), pick(['', ' b_', '\nb~~', ' b**'])]
    const text = `${before}https://a.org/${path}${pick(['', 'a'])}${after}\n`
    const check = () => checkExact([text], {dialect: pick(['chat', 'gfm'])})
    expect(check, JSON.stringify(text)).not.toThrow()
  }
})
