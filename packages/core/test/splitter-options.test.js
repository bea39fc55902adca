import {describe, expect, test} from 'vitest'
import {cut} from '../../../test/support/random.js'
import {createSplitter, parse} from '../src/index'

function split(text, options, size = Infinity) {
  const splitter = createSplitter(options)
  return [...cut(text, size).flatMap((chunk) => splitter.feedChunk(chunk)), ...splitter.flush()]
}

describe('maxBlocks', () => {
  const count = (node) =>
    /^(paragraph|heading|tableRow)$/.test(node.type)
      ? 1
      : (node.children ?? []).reduce((sum, child) => sum + count(child), 1)
  const blocksIn = (message) => parse(message).reduce((sum, {node}) => sum + count(node), 0)
  const lines = (length, line) => Array.from({length}, (_, index) => line(`w${index}`)).join('\n')

  test.each([
    ['items', lines(60, (word) => `- ${word}`), 50, 3],
    ['rows', `| a | b |\n|---|---|\n${lines(100, (word) => `| ${word} | b |`)}`, 40, 3],
    ['paragraphs', lines(100, (word) => `${word}\n`), 40, 3],
    ['nested items', `- a\n${lines(50, (word) => `  - ${word}`)}`, 40, 4],
    ['a fence as one', `~~~\n${lines(200, (word) => word)}\n~~~`, 10, 1]
  ])('counts %s', (_, text, maxBlocks, length) => {
    const options = {maxLength: 32_768, maxBlocks}
    const messages = split(text, options)
    expect(split(text, options, 3)).toEqual(messages)
    expect(messages).toHaveLength(length)
    expect(Math.max(...messages.map(blocksIn))).toBeLessThanOrEqual(maxBlocks)
    expect(messages.join('\n').match(/w\d+/g)).toEqual(text.match(/w\d+/g))
  })

  test('holds for drafts, and a message is ready long before maxLength', () => {
    const splitter = createSplitter({maxLength: 32_768, maxBlocks: 9})
    const list = lines(40, (word) => `- ${word}`)
    const sent = cut(list, 20).flatMap((chunk) => {
      const ready = splitter.feedChunk(chunk)
      expect(blocksIn(splitter.draft)).toBeLessThanOrEqual(9)
      return ready
    })
    expect(sent[0]).toBe('- w0\n- w1\n- w2\n- w3')
  })

  test('needs maxLength and a whole number', () => {
    expect(() => createSplitter({maxBlocks: 5})).toThrow(/together with `maxLength`/)
    expect(() => createSplitter({maxLength: 9, maxBlocks: 0})).toThrow(/`maxBlocks` cannot be 0/)
  })
})

describe('reasoning: false', () => {
  // prettier-ignore
  test.each([
    ['<think>\nHm, **so.\n\n- a\n</think>\n\n# Answer', '# Answer'],
    ['<think>Hm</think>Answer', 'Answer'],
    ['<thinking>Never closed', ''],
    ['<think>', ''],
    ['One.\n\n<think>Hm</think>\nTwo.\n\n<reasoning>\nHm\n</reasoning>\nThree.', 'One.\n\n\nTwo.\n\n\nThree.'],
    ['One. <think>\nHm\n</think># Two', 'One. \n\n# Two'],
    ['One <think>hm, *so*</think>two <b>x</b>.', 'One two <b>x</b>.'],
    ['- <think>Hm</think>One\n- Two', '- One\n- Two'],
    ['> <think>\n> Hm\n\nAnswer', '> \nAnswer'],
    ['<think>\n```\n</think>\n```\n<think>Hm</think>Answer', 'Answer'],
    ['[THINK]Hm[/THINK]Answer', 'Answer'],
    ['<|channel|>analysis<|message|>Hm<|end|><|start|>assistant<|channel|>final<|message|>Answer', 'Answer'],
    ['One.</think>Two.', 'One.\nTwo.'],
    ['Hm, so.\n</think>\n\nAnswer', 'Answer', {startsInReasoning: true}],
    ['<seed:think>Hm</seed:think>Answer', 'Answer', {reasoningTags: ['seed:think']}],
    ['Use `<think>a</think>` or <think>, so:\n\n```\n<think>a</think>\n<think>\n```\nEnd'],
    ['```html\n<think>a</think>\nb <think>c</think>\n```\n\nEnd'],
    ['<details>\nKept\n</details>']
  ])('%j', (text, answer = text, options = {}) => {
    for (const size of [1, 5, Infinity]) {
      const all = {...options, reasoning: false}
      expect(split(text, all, size).join('')).toBe(answer)
      expect(split(text, {...all, maxLength: 100}, size)).toEqual(split(answer, {maxLength: 100}))
    }
  })

  test('no draft shows it, and the answer streams', () => {
    const splitter = createSplitter({maxLength: 20, reasoning: false})
    const seen = cut(`<think>${'Hm. '.repeat(50)}</think>One. Two.`, 3).flatMap((chunk) => [
      ...splitter.feedChunk(chunk),
      splitter.draft
    ])
    expect(seen.filter((text) => !'One. Two.'.startsWith(text))).toEqual([])
    expect(seen.at(-1)).toBe('One. Two.')
  })
})
