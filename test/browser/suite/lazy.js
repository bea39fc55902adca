import {expect, test} from 'vitest'
import {seeded} from '../../support/random.js'
import {tour} from '../texts.js'

export function lazy({run}) {
  test('with `lazy`, plugins wait for the reader, and the text is in the page', async () => {
    const result = await run(async (t) => {
      const {scroller, roots, drawn} = await t.thread(30)
      const sleeping = (index) => roots[index].hasAttribute('data-lazy')
      const first = [drawn(0), sleeping(0), drawn(29), sleeping(29), new Set(t.log).size < 10]
      const far = roots[29].textContent.replace(/\s+/g, ' ')
      const paragraph = roots[29].firstElementChild
      scroller.scrollTop = scroller.scrollHeight
      await t.settled()
      const same = t.canonical(roots[29]) === t.parsed(t.toHtml(t.threadText(29), t.threadOptions))
      const {cssText} = roots[29].style
      return [first, far, drawn(29), drawn(15), same, paragraph.isConnected, cssText]
    })
    expect(result).toEqual([
      [true, false, false, true, true],
      expect.stringMatching(/^Answer 29 has x\^29\. .* code 29 $/),
      true,
      false,
      true,
      true,
      ''
    ])
  })

  test('with `lazy`, a scroll to the end gets there, and scrolling up does not jump', async () => {
    const result = await run(async (t) => {
      const {scroller, roots} = await t.thread(30, {plugins: [], atEnd: true})
      const gap = scroller.scrollHeight - scroller.clientHeight - scroller.scrollTop
      const moves = new Set()
      for (let step = 0; step < 18; step++) {
        const {top} = scroller.getBoundingClientRect()
        const seen = roots.find((root) => root.getBoundingClientRect().bottom > top)
        const before = seen.getBoundingClientRect().bottom
        scroller.scrollTop -= 280
        await t.settled()
        moves.add(Math.round((seen.getBoundingClientRect().bottom - before) / 4) * 4)
      }
      return [
        gap < 1,
        [...moves],
        roots.filter((root) => !root.hasAttribute('data-lazy')).length > 8
      ]
    })
    expect(result).toEqual([true, [280], true])
  })

  test.each([
    ['hash', 2],
    ['scrollIntoView', 2],
    ['find', 2],
    ['scrollIntoView', 35]
  ])('with `lazy`, a jump by %s into a message of %i lists lands and stays', async (...given) => {
    const tops = await run(async (t, [how, lists]) => {
      const list = `${'- a\n'.repeat(12)}\nWords.\n\n`
      const textOf = (index) => `${list.repeat(lists)}## Goal ${index}x\n\n${list}`
      // `window.find` scrolls only the page.
      const inPage = how === 'find'
      const {scroller} = await t.thread(20, {padding: 24, textOf, inPage})
      const heading = document.getElementById('m-goal-10x')
      const top = () =>
        heading.getBoundingClientRect().top - (inPage ? 0 : scroller.getBoundingClientRect().top)
      if (how === 'hash') location.hash = heading.id
      else if (how === 'find') window.find('Goal 10x')
      else heading.scrollIntoView()
      const landed = top()
      await t.settled()
      await t.settled()
      history.replaceState(null, '', '/')
      return [landed, top()]
    }, given)
    expect(tops[0]).toBeGreaterThan(-2)
    expect(tops[0]).toBeLessThan(given[0] === 'find' ? 700 : 2)
    expect(Math.abs(tops[1] - tops[0])).toBeLessThan(3)
  })

  test('with `lazy`, a long message wakes block by block, and printing wakes all', async () => {
    const result = await run(async (t) => {
      const text = Array.from({length: 300}, (_, index) => `Line $${index}x$`).join('\n\n')
      const {root} = await t.place('render', {...t.threadOptions, text, lazy: true})
      await t.settled()
      const count = (selector) => root.querySelectorAll(selector).length
      // The work comes in slices.
      for (let left = 200; left-- && count('var, [data-lazy]') < 300;) await t.frame()
      const before = [count('var'), count('[data-lazy]')]
      dispatchEvent(new Event('beforeprint'))
      await t.tick()
      return [
        before[0] > 10,
        before[0] < 100,
        before[0] + before[1],
        count('var'),
        count('[data-lazy]')
      ]
    })
    expect(result).toEqual([true, true, 300, 300, 0])
  })

  test('a message that streams does not sleep, nor one whose `lazy` is taken off', async () => {
    const result = await run(async (t) => {
      document.querySelector('main').appendChild(document.createElement('div')).style.height =
        '9000px'
      const props = {...t.threadOptions, text: 'a $x$ b'}
      const streams = await t.place('render', {...props, lazy: true, streaming: true})
      const stored = await t.place('render', {...props, lazy: true})
      const state = ({root}) => [root.hasAttribute('data-lazy'), !!root.querySelector('var')]
      const before = state(stored)
      await stored.update(props)
      return [state(streams), before, state(stored)]
    })
    expect(result).toEqual([
      [false, true],
      [true, false],
      [false, true]
    ])
  })

  test('a stored message that has let go of its trees is right after any edit', async () => {
    const random = seeded(7)
    const lines = [...tour.split('\n'), '[b]: /b', '[a][b] [^n]', '[^n]: Note', '# A tour', '']
    const edit = (text) => {
      const parts = text.split('\n')
      parts.splice(random(3) ? random(parts.length) : 0, random(3), lines[random(lines.length)])
      return parts.join('\n')
    }
    const runs = Array.from({length: 12}, () => {
      const first = edit(edit(tour))
      const second = edit(first)
      return [first, second, edit(second)]
    })
    const pairs = await run(async (t, runs) => {
      const pairs = []
      for (const [index, [first, ...later]] of runs.entries()) {
        const options = {idPrefix: 'm-', lazy: index % 2 === 0}
        const app = await t.place('render', {...options, text: first})
        for (const text of later) {
          await app.update({...options, text})
          pairs.push([t.canonical(app.root), t.parsed(t.toHtml(text, options))])
        }
        await app.unmount()
      }
      return pairs
    }, runs)
    for (const [actual, expected] of pairs) expect(actual).toBe(expected)
  })

  test('a stored message takes components that come later', async () => {
    const html = await run(async (t) => {
      const text = '# One\n\n[a][b] **c**\n\n[b]: /b'
      const app = await t.place('render', {text})
      await app.update({text, components: t.components()})
      return t.canonical(app.root.lastElementChild)
    })
    expect(html).toBe('<u title="/b">a</> <strong>c</>')
  })
}
