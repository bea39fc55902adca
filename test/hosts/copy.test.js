// Every real answer is shown, selected, copied and shown again.
import {describe, expect, test} from 'vitest'
import {copyPage} from '../plugins/copy-session.js'
import {hasBrowser} from '../support/browser.js'
import {hasData, readAnswers} from '../support/data.js'

describe.skipIf(!hasBrowser || !hasData)('copied as markdown', () => {
  const run = copyPage()

  test.each(['answers.jsonl', 'more-answers.jsonl'])(
    '99 in 100 of %s read back the same',
    async (file) => {
      const answers = readAnswers(file)
      const changed = await run((page, answers) => page.changed(answers), answers)
      console.log(`${file}: ${answers.length - changed.length} of ${answers.length} are the same.`)
      expect(changed.length, JSON.stringify(changed, null, 1)).toBeLessThan(answers.length / 100)
    },
    900_000
  )
})
