// One dense paragraph costs at most its own look, and never that of the rest of the answer.
import {toHtml} from '@dripmark/render'
import {createTextSource} from '@dripmark/render/text'
import {createView} from '@dripmark/render/view'
import {expect, test} from 'vitest'

const tagsOf = ({children}) =>
  children.flatMap((node) => node.tag ?? (node.children ? tagsOf(node) : []))

test.each([
  ['citations', '[1]'.repeat(3100)],
  ['minified HTML', '<div><span class="a">b</span></div>'.repeat(1450)],
  ['prices', '$5 and '.repeat(6100)]
])('what follows a paragraph of %s is still markdown', (_, dense) => {
  const text = `# Before\n\nSo ${dense}\n\n## After\n\n- **bold**`
  const options = {onError() {}}
  expect(toHtml(text, options)).toMatch(/^<h1[^]*<h2 [^>]*>After<\/h2>\n<ul[^]*<strong>bold/)

  const sourceFor = createTextSource()
  for (let end = 9000; end < text.length; end += 30_000) {
    sourceFor({...options, text: text.slice(0, end), streaming: true})
  }
  const {frame} = createView(sourceFor({...options, text}), options)
  expect(tagsOf(frame)).toEqual(['h1', 'p', 'h2', 'ul'])
})
