// What a reader does while an answer streams.
import {expect, test} from 'vitest'
import {answerOf, ask, button, drawn, ending, expectWhole, holdAt, until} from './steps.js'

export function chat(open) {
  test('the card runs, and nothing around it is remounted', async () => {
    const page = await open('/')
    await page.evaluate(() => {
      window.seen = {elements: new Set(), states: new Set(), marks: new Set()}
      new MutationObserver(() => {
        const root = document.querySelector('[data-role=assistant]')
        if (!root) return
        const {elements, states, marks} = window.seen
        for (const element of root.querySelectorAll('p:first-of-type, [data-tool], h2')) {
          if (!element.closest('blockquote, li')) elements.add(element)
        }
        states.add(root.querySelector('[data-tool]')?.dataset.tool ?? 'None')
        for (const {textContent} of root.querySelectorAll('p')) {
          for (const mark of textContent.match(/\*|`|\[(?!\d\])|\]\(/g) ?? []) marks.add(mark)
        }
      }).observe(document.body, {subtree: true, childList: true, characterData: true})
    })
    await ask(page)
    await drawn(page)
    const seen = await page.evaluate(() => {
      const {elements, states, marks} = window.seen
      return [[...elements].map(({localName}) => localName), [...states], [...marks]]
    })
    expect(seen).toEqual([['p', 'div', 'h2'], ['None', 'Running…', 'Done'], []])
  })

  /** From inside the page, so that the cut comes right after `selector` first matches. */
  async function stopAt(selector) {
    const page = await open('/')
    await page.evaluate((selector) => {
      new MutationObserver((_, observer) => {
        if (!document.querySelector(`[data-role=assistant] ${selector}`)) return
        observer.disconnect()
        const buttons = [...document.querySelectorAll('form button')]
        buttons.find(({textContent}) => textContent === 'Stop').click()
      }).observe(document.body, {subtree: true, childList: true, attributes: true})
    }, selector)
    await ask(page)
    await answerOf(page).waitFor()
    await button(page, 'Regenerate').waitFor()
    await until(() => page.locator('[data-streaming]').count()).toBe(0)
    return page
  }

  test.each(['strong', 'th', 'td'])('Stop at the first `%s` keeps the look', async (selector) => {
    const answer = answerOf(await stopAt(selector))
    expect(await answer.locator(selector).count()).toBeGreaterThan(0)
    const prose = await answer.locator('p, li, table').allTextContents()
    expect(prose.join()).not.toMatch(/all there is|\*\*|\|/)
  })

  test('Regenerate replaces an answer that was stopped in a tool call', async () => {
    const page = await stopAt('[data-tool]')
    expect(await answerOf(page).textContent()).not.toMatch(/Running|all there is/)
    await button(page, 'Regenerate').click()
    await drawn(page)
    expect(await page.locator('[data-role=assistant]').count()).toBe(1)
    await expectWhole(page)
  })

  test.each([
    ['a key', (box) => box.press('Home')],
    [
      'the wheel',
      async (box) => {
        for (let notch = 0; notch < 8; notch++) await box.page().mouse.wheel(0, -120)
      }
    ]
  ])('scrolling follows the answer until the reader leaves by %s', async (_, leave) => {
    const page = await open('/', {viewport: {width: 390, height: 400}})
    const box = page.getByRole('region', {name: 'Messages'})
    const top = () => box.evaluate((box) => box.scrollTop)
    const left = () => box.evaluate((box) => box.scrollHeight - box.clientHeight - box.scrollTop)
    // On a slow machine, the answer would end before the reader leaves.
    const release = await holdAt(page, 'def balance')
    await ask(page)
    await box.hover()
    await until(top).toBeGreaterThan(100)
    await leave(box)
    const height = await box.evaluate((box) => box.scrollHeight)
    await release()
    await button(page, 'Regenerate').waitFor()
    expect(await box.evaluate((box) => box.scrollHeight)).toBeGreaterThan(height)
    expect(await left()).toBeGreaterThan(500)

    await button(page, 'Jump to the end').click()
    await until(left).toBeLessThan(3)
  })

  test.each(['selection', 'focus'])('following pauses for a %s in the answer', async (kind) => {
    const page = await open('/', {viewport: {width: 390, height: 400}})
    const box = page.getByRole('region', {name: 'Messages'})
    const left = () => box.evaluate((box) => box.scrollHeight - box.clientHeight - box.scrollTop)
    const release = await holdAt(page, 'the balance after')
    await ask(page)
    const held = await answerOf(page)
      .locator('.dripmark-citation a')
      .first()
      .evaluate(async (link, kind) => {
        if (kind === 'focus') link.focus({preventScroll: true})
        else getSelection().selectAllChildren(link.closest('p'))
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
        return link.closest('section').scrollTop
      }, kind)
    await release()
    await button(page, 'Regenerate').waitFor()
    expect(await box.evaluate((box) => box.scrollTop)).toBe(held)
    expect(await left()).toBeGreaterThan(500)

    await page.getByRole('heading', {level: 1}).click()
    await until(left).toBeLessThan(3)
  })

  test('an artifact streams into the side panel, and opens again', async () => {
    const page = await open('/')
    const panel = page.getByRole('complementary', {name: 'Artifact'})
    const release = await holdAt(page, 'standing order', 'Put the deposit')
    await ask(page)
    for (const words of ['standing order', 'Put the deposit']) {
      await panel.locator('[data-streaming]').getByText(words).waitFor()
      await button(page, 'A savings plan Writing…').waitFor()
      await release()
    }
    await drawn(page)
    expect(await panel.locator('pre').textContent()).toBe('=A1 * 1.05 ^ B1\n')
    expect(await answerOf(page).textContent()).not.toMatch(/standing order|artifact/)
    await button(page, 'Close').click()
    await panel.waitFor({state: 'detached'})
    await button(page, 'A savings plan Open').click()
    await panel.getByText('Review the plan').waitFor()
  })

  test('a double click on Stop only stops', async () => {
    const page = await open('/')
    let requests = 0
    page.on('request', (request) => (requests += request.url().endsWith('/api/chat')))
    await ask(page)
    await answerOf(page).waitFor()
    await page.getByRole('textbox').fill('A draft')
    await button(page, 'Stop').dblclick({delay: 100})
    await button(page, 'Regenerate').waitFor()
    expect(await answerOf(page).textContent()).not.toContain(ending)
    expect(requests).toBe(1)
  })

  test('the chat goes on during a visit to the stored thread', async () => {
    const page = await open('/')
    await ask(page)
    await answerOf(page).waitFor()
    await page.getByRole('link', {name: 'Stored thread'}).click()
    await page.getByText('And monthly').waitFor()
    await button(page, 'A savings plan Open').click()
    await page.getByRole('complementary').getByText('Review the plan').waitFor()
    await page.getByRole('link', {name: 'Chat', exact: true}).click()
    await button(page, 'Regenerate').waitFor()
    await drawn(page)
    await expectWhole(page)
    expect(await page.locator('[data-role]').count()).toBe(2)
  })
}
