import {expect, test} from 'vitest'
import {hostile} from '../texts.js'

export function safety({run, requests}) {
  test.each([
    ['chat', false],
    ['gfm', false],
    ['chat', true],
    ['gfm', true]
  ])(
    'hostile text runs no script and makes no request (%s, raw HTML: %s)',
    async (dialect, raw) => {
      const result = await run(
        async (t, {hostile, dialect, raw}) => {
          const message = await t.message('source', {
            dialect,
            tags: ['script', 'iframe'],
            plugins: raw ? [t.rawHtml()] : []
          })
          await message.write(hostile, 7)
          await message.end()
          const all = [...message.root.querySelectorAll('*')]
          // An address in plain text is a fair link, and following it would end the page.
          message.root.addEventListener('click', (event) => {
            if (/^https?:/.test(event.target.closest('a')?.href)) event.preventDefault()
          })
          for (const element of all) if (!element.closest('.dripmark-image')) element.click?.()
          await t.frame()
          return {
            hacked: window.hacked,
            blocked: message.root.querySelectorAll('a.dripmark-image[href]').length >= 4,
            active: all.filter((element) =>
              element.matches('script, iframe, link, style, img, [style], [srcset]')
            ).length,
            handlers: all
              .flatMap((element) => element.getAttributeNames())
              .filter((name) => name.startsWith('on'))
          }
        },
        {hostile, dialect, raw}
      )
      expect(result).toEqual({hacked: undefined, blocked: true, active: 0, handlers: []})
      expect(requests).toEqual([])
    }
  )

  test('offers to try an image again that failed, in a link too', async () => {
    const steps = await run(async (t) => {
      const bad = 'data:image/png,broken'
      const {root} = await t.place('render', {text: `![One](${bad}) [![Two](${bad}2)](#a)`})
      const failed = async () => {
        while (root.querySelector('img')) await t.frame()
        return [...root.querySelectorAll('.dripmark-image')].map(
          (one) => `${one.localName} ${one.textContent}`
        )
      }
      const steps = [await failed()]
      for (const index of [0, 1]) {
        const added = new Promise((resolve) => root.addEventListener('error', resolve, true))
        root.querySelectorAll('small')[index].click()
        steps.push((await added).target.alt)
        await failed()
      }
      return [...steps, location.hash]
    })
    expect(steps).toEqual([['button One Retry image', 'span Two Retry image'], 'One', 'Two', ''])
  })

  test('loads a remote image on a click, or when the app comes to allow it', async () => {
    const steps = await run(async (t) => {
      const text =
        '![One](https://a.invalid/1.svg) ![Two](https://b.invalid/2.svg) ![](https://c.invalid/3.svg)'
      const props = (host) => ({text, allowImages: (url) => new URL(url).host === host})
      const app = await t.place('render', props('none'))
      const steps = []
      const note = async () => {
        await t.frame()
        await Promise.all([...app.root.querySelectorAll('img')].map((image) => image.decode()))
        steps.push(
          [...app.root.firstElementChild.children].map((child) => child.src ?? child.textContent)
        )
      }
      await note()
      app.root.querySelector('a').click()
      await note()
      await app.update(props('b.invalid'))
      await note()
      return steps
    })
    expect(steps).toEqual([
      ['One a.invalid', 'Two b.invalid', 'c.invalid'],
      ['https://a.invalid/1.svg', 'Two b.invalid', 'c.invalid'],
      ['https://a.invalid/1.svg', 'https://b.invalid/2.svg', 'c.invalid']
    ])
    expect(requests).toEqual(['https://a.invalid/1.svg', 'https://b.invalid/2.svg'])
  })
}
