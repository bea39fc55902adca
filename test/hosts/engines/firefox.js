import puppeteer from 'puppeteer-core'
import {findProgram} from './programs.js'

const executablePath = findProgram('firefox-esr', 'firefox')

export const firefox = {
  name: 'Firefox',
  missing: !executablePath && 'firefox-esr',
  async launch(origin) {
    // Whatever Firefox would fetch for itself goes to the test's server, and ends there.
    const {hostname, port} = new URL(origin)
    const extraPrefsFirefox = {'network.proxy.type': 1, 'network.proxy.failover_direct': false}
    for (const scheme of ['http', 'ssl']) {
      extraPrefsFirefox[`network.proxy.${scheme}`] = hostname
      extraPrefsFirefox[`network.proxy.${scheme}_port`] = Number(port)
    }
    const options = {browser: 'firefox', executablePath, extraPrefsFirefox, timeout: 120_000}
    const browser = await puppeteer.launch(options)
    const page = await browser.newPage()
    return {
      open: (url) => page.goto(url, {timeout: 120_000}),
      evaluate: (expression) => page.evaluate(expression),
      click: (x, y) => page.mouse.click(x, y),
      async press(...keys) {
        for (const key of keys) await page.keyboard.down(key)
        for (const key of keys.reverse()) await page.keyboard.up(key)
      },
      screenshot: () => page.screenshot(),
      close: () => browser.close()
    }
  }
}
