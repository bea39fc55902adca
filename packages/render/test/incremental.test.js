import {createStream} from '@dripmark/core'
import {expect, test} from 'vitest'
import {seeded} from '../../../test/support/random.js'
import {createView} from '../dist/view.js'

const shape = ({type, tag, attributes, value, children}) =>
  type === 'text'
    ? value
    : `<${tag ?? type} ${JSON.stringify(attributes)}>${children.map(shape).join('')}</>`

const pieces = [
  ...[
    'a ',
    '**b** ',
    '*',
    '`c`',
    '$x$',
    '[r] ',
    '[^n]',
    '[h](#a-1)',
    '<T>',
    '![i](//a.test)',
    '\n',
    '\n\n',
    '  '
  ],
  ...[
    '\n- ',
    '\n- [x] ',
    '\n# a\n',
    '\n> ',
    '\n```\n',
    '\n<think>\n',
    '\n</think>\n',
    '\n|a|b|\n|-|-:|\n'
  ],
  ...[
    '\n\n[r]: /r\n\n',
    '\n\n[^n]: note\n\n',
    '\n- [r] i'.repeat(40),
    '\n|[^n]|d|'.repeat(70),
    '\n\n# p'.repeat(70)
  ]
]

test.each([{}, {disallowedElements: ['strong', 'p'], unwrapDisallowed: true}])(
  'after any append or edit, the tree equals a fresh one (%j)',
  (given) => {
    for (let seed = 0; seed < 40; seed++) {
      const random = seeded(seed)
      const options = {...given, schedule: 'sync', idPrefix: 'm-'}
      const source = createStream()
      const view = createView(source, options)
      view.attach(new EventTarget(), () => {})
      let text = ''
      for (let step = 0; step < 20; step++) {
        const at = random(5) ? text.length : random(text.length + 1)
        text = text.slice(0, at) + pieces[random(pieces.length)] + text.slice(at + random(9))
        source.setText(text)
        expect(shape(view.frame), `seed ${seed}: ${JSON.stringify(text)}`).toBe(
          shape(createView(source, options).frame)
        )
      }
    }
  }
)

test.each([
  ['list', '', '- a\n'],
  ['table', '|a|\n|-|\n', '|b|\n']
])('one more line of a %s reads none of the earlier ones', (_, head, line) => {
  const stream = createStream()
  let reads = 0
  const watched = new WeakMap()
  const watch = (node) => {
    if (!watched.has(node))
      watched.set(node, new Proxy(node, {get: (target, key) => (reads++, target[key])}))
    return watched.get(node)
  }
  const source = {
    done: false,
    subscribe: (listener) => stream.subscribe(listener),
    get blocks() {
      return stream.blocks.map((block) => ({
        ...block,
        node: {...block.node, children: block.node.children.map(watch)}
      }))
    }
  }
  stream.feedChunk(head + line.repeat(2000))
  createView(source, {schedule: 'sync'}).attach(new EventTarget(), () => {})
  reads = 0
  stream.feedChunk(line)
  expect(reads).toBeGreaterThan(0)
  expect(reads).toBeLessThan(100)
})
