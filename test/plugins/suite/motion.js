import {expect, test} from 'vitest'

/** Runs in the page. */
async function fadeSome(t) {
  const message = await t.message('source', {plugins: [t.fade({duration: 1500})]})
  const fading = () =>
    [...CSS.highlights.values()]
      .flatMap((ranges) => [...ranges])
      .map((range) => range.startContainer.data.slice(range.startOffset, range.endOffset))
  await message.write('Old words')
  await t.until(() => fading().length === 0)
  await message.write(' and **new** ones')
  return [fading().sort(), message.root.querySelectorAll('*').length]
}

export function motion(session) {
  const {run} = session

  test('fades only new text, and adds no element', async () => {
    expect(await run(fadeSome)).toEqual([[' and ', ' ones', 'new'], 2])
    await run((t) => t.reset())
    expect(await run(() => [...CSS.highlights.values()].some(({size}) => size))).toBe(false)
  })

  test.each([
    ['color: #eee', undefined],
    ['color: #123', undefined],
    ['color: #123', 'dark']
  ])("fades in the text's own colour: %s, theme %s", async (style, theme) => {
    const {pairs, left} = await run(
      async (t, {style, theme}) => {
        document.documentElement.style.cssText = style
        const plugins = [t.fade({duration: 50}), t.shiki()]
        const message = await t.message('source', {plugins})
        const {root} = message
        if (theme) root.dataset.dripmarkTheme = theme
        await message.write('Some [link](/a)\n\n> Quote\n\n```js\nlet a\n')
        await t.settled(root)
        const channels = (color) => {
          const probe = document.body.appendChild(document.createElement('i'))
          probe.style.color = `rgb(from ${color} round(r) round(g) round(b) / 1)`
          const resolved = getComputedStyle(probe).color
          probe.remove()
          return resolved
        }
        const pairs = [...root.querySelectorAll('p, a, [data-token]')].map((element) => [
          channels(getComputedStyle(element, '::highlight(dripmark-fade-3)').color),
          channels(getComputedStyle(element).color)
        ])
        await message.end()
        await t.until(() => !root.hasAttribute('data-fading'))
        return {pairs, left: root.getAttribute('style')}
      },
      {style, theme}
    )
    expect(pairs).toHaveLength(4)
    for (const [fading, settled] of pairs) expect(fading).toEqual(settled)
    expect(left).toBe(null)
  })

  test('does not fade with reduced motion', async () => {
    await session.page.emulateMedia({reducedMotion: 'reduce'})
    expect(await run(fadeSome)).toEqual([[], 2])
  })

  test('paces text as a plugin that is written inline', async () => {
    const text = 'Some words here. '.repeat(20).trim()
    const frames = await run(async (t, text) => {
      const props = (text, streaming) => ({text, streaming, plugins: [t.pace({maxLag: 3000})]})
      const app = await t.place('render', props('Old.', true))
      const frames = new Set([app.root.textContent])
      await app.update(props(`Old. ${text}`, true))
      await t.until(() => frames.add(app.root.textContent) && frames.size > 3)
      await app.update(props(`Old. ${text}`, false))
      await t.until(() => !app.root.hasAttribute('data-streaming'))
      return [...frames.add(app.root.textContent)]
    }, text)
    frames.reduce((before, frame) => (expect(frame.slice(0, before.length)).toBe(before), frame))
    expect([frames[0], frames.at(-1)]).toEqual(['Old.', `Old. ${text}`])
  })

  test('paces a burst in steps, and ends with the whole message', async () => {
    const text = `${'Some *words* here. '.repeat(20)}\n\n- a\n- b`
    const {frames, actual, expected} = await run(async (t, text) => {
      const stream = t.createStream()
      const source = t.pace(stream, {maxLag: 1000})
      const {root} = await t.place('render', {source})
      stream.feedChunk(text)
      const frames = new Set()
      await t.until(() => frames.add(root.textContent) && frames.size > 3)
      stream.flush()
      await t.until(() => !root.hasAttribute('data-streaming'))
      return {frames: [...frames], actual: t.canonical(root), expected: t.parsed(t.toHtml(text))}
    }, text)
    frames.reduce((before, frame) => (expect(frame.slice(0, before.length)).toBe(before), frame))
    expect(actual).toBe(expected)
  })
}
