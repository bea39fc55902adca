import {expect} from 'vitest'
import {styleOf, unfold} from './visit.js'

export const ending = 'That is all there is to it.'

export const answerOf = (page) => page.locator('[data-role=assistant]').first()
export const button = (page, name) => page.getByRole('button', {name, exact: true})
export const until = (read) => expect.poll(read, {timeout: 120_000})

export async function ask(page) {
  // A click before hydration would submit the form.
  await page.waitForFunction(() =>
    Object.keys(document.querySelector('form')).some((key) => key.startsWith('__reactProps'))
  )
  await button(page, 'Send').click()
}

export async function drawn(page) {
  await page.getByText(ending).first().waitFor({state: 'attached'})
  await unfold(page)
  const parts = ['.katex', '[data-token]', '.dripmark-plot canvas', '.dripmark-drawing svg']
  for (const part of parts) await page.locator(part).first().waitFor()
  await until(() => page.locator('[data-streaming], [data-fading]').count()).toBe(0)
}

export async function expectWhole(page) {
  const answer = answerOf(page)
  const blocks = await answer.locator('> *').allTextContents()
  expect(blocks.slice(0, 3)).toEqual([
    'Let me look up the formula first.',
    'searchcompound interest formulaDone',
    'Compound interest'
  ])
  for (const [text, slug] of [
    ['earns interest too', 'Compound_interest'],
    ['about 14 years', 'Rule_of_72']
  ]) {
    const link = answer.locator('p', {hasText: text}).getByRole('link')
    expect(await link.getAttribute('href')).toBe(`https://en.wikipedia.org/wiki/${slug}`)
    expect(await link.getAttribute('target')).toBe('_blank')
  }
  const colors = await answer
    .locator('[data-token]')
    .evaluateAll((tokens) => tokens.map((token) => getComputedStyle(token).color))
  expect(new Set(colors).size).toBeGreaterThan(3)
  expect(await styleOf(answer.locator('.katex .mathnormal'), 'fontFamily')).toBe('KaTeX_Math')
  // Utilities, on the root and on a component.
  expect(await styleOf(answer, 'lineHeight')).toBe('28px')
  expect(await styleOf(answer.locator('h2'), 'fontSize')).toBe('24px')
  expect(await styleOf(answer, 'color')).toBe(await styleOf(page.locator('body'), 'color'))
}

/** Holds the answer back each time that one of `marks` has arrived. Returns what lets it go on. */
export async function holdAt(page, ...marks) {
  await page.evaluate((marks) => {
    const {fetch} = window
    let text = ''
    async function transform(events, controller) {
      for (const event of events.split(/(?<=\n\n)/)) {
        controller.enqueue(new TextEncoder().encode(event))
        text += /"delta":"(.*)"/.exec(event)?.[1] ?? ''
        if (marks.length === 0 || !text.includes(marks[0])) continue
        marks.shift()
        await new Promise((resolve) => (window.release = resolve))
      }
    }
    window.fetch = async (url, init) => {
      const response = await fetch(url, init)
      if (url !== '/api/chat') return response
      const events = response.body.pipeThrough(new TextDecoderStream())
      return new Response(events.pipeThrough(new TransformStream({transform})), response)
    }
  }, marks)
  return async () => {
    await page.waitForFunction(() => !!window.release)
    await page.evaluate(() => (window.release = window.release()))
  }
}
