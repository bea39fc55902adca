import {createRequire} from 'node:module'
import {beforeAll, describe, expect, test} from 'vitest'
import {bundle, workspace} from '../../support/bundle.js'
import {tour} from '../texts.js'

export function server({run, adapter}) {
  describe.runIf(adapter.server)('server rendering', () => {
    const module = {}
    beforeAll(async () => {
      const entryPoints = [`${workspace}/test/browser/harness/${adapter.server}`]
      const code = await bundle({
        entryPoints,
        platform: 'node',
        format: 'cjs',
        alias: adapter.alias
      })
      new Function('module', 'require', code)(module, createRequire(import.meta.url))
    })

    const long = `${tour}\n${'- item\r\n'.repeat(70)}\n\`\`\`\r\na\r\nb\r\n\`\`\`\r\n\r\nA <details>b</details> [<https://example.com>](/c)`

    test.each([
      ['a finished message', long.length, false],
      ['a message in mid-stream', long.indexOf('| Fig') + 4, true]
    ])('hydrates %s with no mismatch, and goes on', async (_, length, streaming) => {
      const props = {text: long.slice(0, length), streaming}
      const html = await module.exports.toString(props)
      const result = await run(
        async (t, {html, props, long}) => {
          const app = await t.place('hydrate', props, html)
          await t.frame()
          const idPrefix = app.root.querySelector('h1').id.replace('a-tour', '')
          const kept = app.before.filter((element) => element.isConnected).length
          const hydrated = t.parsed(html) === t.canonical(app.host)
          await app.update({text: `${long}!`})
          const expected = t.parsed(t.toHtml(`${long}!`, {idPrefix}))
          return {kept, all: app.before.length, hydrated, actual: t.canonical(app.root), expected}
        },
        {html, props, long}
      )
      expect(result.all).toBeGreaterThan(30)
      expect([result.kept, result.hydrated]).toEqual([result.all, true])
      expect(result.actual).toBe(result.expected)
    })

    test('hydrates a sleeping message, which then wakes', async () => {
      const props = {text: tour, lazy: true}
      const html = await module.exports.toString(props)
      expect(html).toContain('data-lazy')
      const result = await run(
        async (t, {html, props}) => {
          const app = await t.place('hydrate', props, html)
          await t.settled()
          return [app.before.every((element) => element.isConnected), app.root.getAttributeNames()]
        },
        {html, props}
      )
      expect(result).toEqual([true, ['class']])
    })
  })
}
