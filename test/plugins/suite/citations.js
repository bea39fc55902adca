import {describe, expect, test} from 'vitest'

const sources = [1, 2].map((id) => ({
  id,
  url: `https://www.example.com/${id}`,
  title: `Tides ${id}`
}))

export function citations(session) {
  const {run} = session

  describe('citations', () => {
    test('sources that come late remount nothing, and draw nothing again', async () => {
      const result = await run(async (t, sources) => {
        let [known, draws] = [[], 0]
        const count = {name: 'count', fences: {'*': () => void draws++}}
        const plugins = () => [count, t.citations({sources: known})]
        const message = await t.message('text', () => ({plugins: plugins()}))
        await message.write(
          '- Rain [1] and [a](/a), **snow** [2].\n\n  ```\n  b\n  ```\n\nEnd [3].'
        )
        await message.end()
        const [before, drawn] = [[...message.root.querySelectorAll('*')], draws]
        const marks = []
        for (const source of sources) {
          known = [...known, source]
          await message.end()
          marks.push(message.root.querySelectorAll('sup > a').length)
        }
        return {marks, again: draws - drawn, gone: before.filter((it) => !it.isConnected).length}
      }, sources)
      expect(result).toEqual({marks: [1, 2], again: 0, gone: 0})
    })

    test("a click or a key gives the app its own source, in the handler's latest form", async () => {
      await run(async (t, sources) => {
        const all = [...sources, {id: 3, title: 'Notes', page: 7}]
        const plugins = (round) => {
          const onClick = (source, event) => {
            event.preventDefault()
            t.clicks.push([round, all.indexOf(source)])
          }
          return [t.citations({sources: all, onClick})]
        }
        const text = 'Rain [2], snow [3].'
        const app = await t.place('render', {text, plugins: plugins('old')})
        t.clicks = []
        t.mark = app.root.querySelector('sup')
        await app.update({text, plugins: plugins('new')})
      }, sources)
      const {page} = session
      await page.getByRole('link', {name: 'Source 2'}).click()
      for (const key of ['Enter', 'Space']) {
        await page.getByRole('button', {name: 'Source 3: Notes'}).press(key)
      }
      await page.mouse.move(0, 0)
      expect(await run((t) => [t.mark.isConnected, ...t.clicks.map(String)])).toEqual([
        true,
        'new,1',
        'new,2',
        'new,2'
      ])
    })

    test.runIf(session.adapter.name === 'dom')(
      'hover and focus show the title and host, whole, and fetch nothing',
      async () => {
        const {page} = session
        const requests = []
        page.on('request', (request) => requests.push(request.url()))
        await page.setViewportSize({width: 360, height: 400})
        await run(async (t, sources) => {
          const all = [...sources, {id: 3, title: 'A file with a rather long name.pdf'}]
          const text =
            '# Title\n\nRain [1].\n\n| a | b |\n| - | -: |\n| Some words to fill the row | c [2][3] |'
          await t.show(text, {plugins: [t.citations({sources: all})]})
        }, sources)
        const cards = () =>
          run(() =>
            [...document.querySelectorAll('.dripmark-source')]
              .filter((card) => card.checkVisibility())
              .map((card) => {
                const {left, right, top, bottom} = card.getBoundingClientRect()
                const corners = [
                  [left + 6, top + 6],
                  [right - 6, bottom - 6]
                ]
                const whole = corners.every((at) => document.elementFromPoint(...at) === card)
                const words = ['::before', '::after'].map(
                  (it) => getComputedStyle(card, it).content
                )
                return `${words.join(' ')} ${whole}`
              })
          )
        expect(await cards()).toEqual([])
        await page.getByRole('link', {name: 'Source 1: Tides 1, example.com'}).hover()
        expect(await cards()).toEqual(['"Tides 1" "example.com" true'])
        await page.keyboard.press('Escape')
        expect(await cards()).toEqual([])
        await page.getByRole('link', {name: 'Source 2'}).focus()
        expect(await cards()).toEqual(['"Tides 2" "example.com" true'])
        await page.keyboard.press('Tab')
        expect(await cards()).toEqual(['"A file with a rather long name.pdf" none true'])
        expect(
          await run(async () => (await window.axe.run()).violations.map(({id}) => id))
        ).toEqual([])
        expect(requests).toEqual([])
        await page.mouse.move(0, 0)
        await page.setViewportSize({width: 1280, height: 720})
      }
    )
  })
}
