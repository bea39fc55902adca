// What the browser benchmarks share.
import {execSync} from 'node:child_process'
import {existsSync, readFileSync, writeFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import {flags} from '../support.js'

/** The folder from which the peers resolve. */
export const here = fileURLToPath(new URL('.', import.meta.url))

export function installPeers() {
  const {dependencies} = JSON.parse(readFileSync(`${here}package.json`, 'utf8'))
  if (Object.keys(dependencies).every((name) => existsSync(`${here}node_modules/${name}`))) return
  // Without peer dependencies, so that every contender gets the workspace's React.
  const command = 'npm install --no-package-lock --legacy-peer-deps --no-audit --no-fund'
  execSync(command, {cwd: here, stdio: 'inherit'})
}

/** The names after `--only`. */
export const only = /--only[= ](\S+)/.exec(process.argv.join(' '))?.[1].split(',')

/** Isolation gives a page a finer clock. The policy keeps peers from loading an answer's images. */
export const headers = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
  'content-security-policy': "default-src 'self' 'unsafe-inline' 'unsafe-eval' data:"
}

/** A new page, with a contender's module loaded and the main thread's clocks running. */
export async function openPage(browser, url, script) {
  const page = await browser.newPage()
  await page.goto(url)
  const module = await page.evaluateHandle(`import('${script}')`)
  // A new page keeps the browser's other processes busy for a moment.
  await new Promise((resolve) => setTimeout(resolve, 1500))
  const devtools = await page.context().newCDPSession(page)
  await devtools.send('Performance.enable', {timeDomain: 'threadTicks'})

  async function metrics() {
    const {metrics} = await devtools.send('Performance.getMetrics')
    return Object.fromEntries(metrics.map(({name, value}) => [name, value]))
  }

  return {
    page,
    module,
    devtools,
    metrics,
    /** Milliseconds of CPU time so far. */
    cpu: async () => (await metrics()).TaskDuration * 1000,
    /** Runs the task. With `--profile=folder`, it leaves a profile there for Chrome's DevTools. */
    async profiled(name, task) {
      if (!flags.profile) return task()
      await devtools.send('Profiler.enable')
      await devtools.send('Profiler.start')
      const result = await task()
      const {profile} = await devtools.send('Profiler.stop')
      writeFileSync(`${flags.profile}/${name}.cpuprofile`, JSON.stringify(profile))
      return result
    }
  }
}
