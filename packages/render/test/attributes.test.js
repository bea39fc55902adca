// Our short rules for attributes, and our writer of HTML, against the libraries that they stand in for.
import {parse} from '@dripmark/core'
import {toHtml as serialize} from 'hast-util-to-html'
import {find, html, svg} from 'property-information'
import {expect, test} from 'vitest'
import {seeded} from '../../../test/support/random.js'
import {toHtml} from '../dist/index.js'
import {drawOnce} from '../dist/view.js'

const h = (tagName, properties, children = []) => ({type: 'element', tagName, properties, children})
const drawing = (element) => ({plugins: [{name: 'test', fences: {'*': () => element}}]})
const blocks = parse('```\n```')

test.each([
  ['div', html],
  ['svg', svg]
])('names each attribute of %s as property-information does', (tag, schema) => {
  const known = Object.values(schema.property).filter(({property}) => !/^on[A-Z]/.test(property))
  const names = known.flatMap(({property, attribute}) => [property, attribute])
  const [ours, theirs] = [{}, {}]
  for (const name of [...names, 'dataFooBar', 'data-foo-bar', 'data1', 'unknown', 'x-y']) {
    const {attribute, boolean, commaSeparated} = find(schema, name)
    const frame = drawOnce({blocks, done: true}, drawing(h(tag, {[name]: ['a', 'b']})))
    ours[name] = frame.children[0].children[0].attributes
    theirs[name] = {[attribute]: boolean || (commaSeparated ? 'a, b' : 'a b')}
  }
  expect(ours).toEqual(theirs)
})

test('writes any tree as hast-util-to-html does', () => {
  const tags = 'p a br hr img td svg style math span code x-y'.split(' ')
  const names = 'id href className title start dataLength ariaLabel hidden viewBox style'.split(' ')
  const values = ['', 'a', ' <a&"\'`\0>\n', 0, 7, NaN, true, false, null, [], [' a', 'b&']]
  for (let seed = 0; seed < 500; seed++) {
    const random = seeded(seed)
    const pick = (list) => list[random(list.length)]
    const some = (make) => Array.from({length: random(3)}, make)
    const node = (depth) =>
      depth && random(3)
        ? h(
            pick(tags),
            Object.fromEntries(some(() => [pick(names), pick(values)])),
            some(() => node(depth - 1))
          )
        : {type: random(9) ? 'text' : 'comment', value: pick(values.slice(0, 3))}
    const tree = h('div', {}, [node(4), node(4)])
    expect(toHtml(blocks, drawing(tree)), `seed ${seed}`).toBe(serialize(tree))
  }
})
