// What components and callbacks are told.
import {expect, test} from 'vitest'

export function props({run, adapter, problems}) {
  test('tells code and links what they are, and keeps a spread of their props clean', async () => {
    const frames = await run(async (t) => {
      // As a highlighter does, this leaves no text directly in the code.
      const h = (tagName, ...children) => ({type: 'element', tagName, properties: {}, children})
      const colour = ({code}) => h('pre', h('code', h('i', {type: 'text', value: `${code}\n`})))
      const plugins = [{name: 'colour', fences: {'*': colour}}]
      const message = await t.message('text', {components: t.spreadingComponents(), plugins})
      const frames = []
      for (const more of ['`src/ma', 'in.ts` [see it](/a', ')\n\n```js\nab\n', '```\n']) {
        await message.write(more)
        const last = [...message.root.querySelectorAll('[title]')].slice(-2)
        frames.push(t.canonical({childNodes: last}))
      }
      return frames
    })
    const link = '<a href="/a" title="link">see it</>'
    expect(frames).toEqual([
      '<kbd data-pending="true" title="src/ma">src/ma</>',
      '<kbd title="src/main.ts">src/main.ts</><a data-pending="true" title="link">see it</>',
      `${link}<code data-block="true" data-pending="true" title="ab"><i>ab\n</></>`,
      `${link}<code data-block="true" title="ab"><i>ab\n</></>`
    ])
  })

  test('gives `details` the attributes that the model wrote, and the DOM none of them', async () => {
    const frames = await run(async (t) => {
      const message = await t.message('text', {components: t.spreadingComponents()})
      const frames = []
      for (const more of ['<details type="tool_calls">\nHi.\n', '</details>\n']) {
        await message.write(more)
        frames.push(t.canonical(message.root).split('>')[0])
      }
      return frames
    })
    expect(frames).toEqual([
      '<details dir="auto" title="tool_calls|false"',
      '<details dir="auto" title="tool_calls|true"'
    ])
  })

  test('finds the component of a tag in any case', async () => {
    const titles = await run(async (t) => {
      const {root} = await t.place('render', {
        text: '<antArtifact n="1">\na\n</antArtifact>\n\nSee <ANTARTIFACT n="2">b</ANTARTIFACT>.',
        tags: ['antArtifact'],
        components: {antArtifact: t.tagComponent}
      })
      return [...root.querySelectorAll('samp')].map(({title}) => title.split('|')[1])
    })
    expect(titles).toEqual(['1', '2'])
  })

  test.each(['text', 'source'])('gives a raw tag its text as it streams, fed by %s', async (by) => {
    const result = await run(async (t, by) => {
      const options = {rawTags: ['myFile'], components: {myFile: t.tagComponent}}
      const message = await t.message(by, options)
      const titles = () => [...message.root.querySelectorAll('samp')].map(({title}) => title)
      await message.write('<myFile n="1">\n# a\n```\nb\n', 3)
      const [open, element] = [titles(), message.root.firstElementChild]
      await message.write('</myFile>\n\nSee <myFile n="2">*c*</myFile>.', 3)
      await message.end()
      return [open, titles(), element.isConnected]
    }, by)
    expect(result).toEqual([
      ['myfile|1|false|# a\n```\nb'],
      ['myfile|1|true|# a\n```\nb', 'myfile|2|true|*c*'],
      true
    ])
  })

  test('a raw tag with no component shows as code, and a self-closing tag reaches its own', async () => {
    const result = await run(async (t) => {
      const text = '<file>\n*a*\n</file>\n\nSo <cite-it n="1" />.\n\n<cite-it n="2"/>'
      const options = {rawTags: ['file'], tags: ['cite-it']}
      const {root} = await t.place('render', {
        text,
        ...options,
        components: {'cite-it': t.tagComponent}
      })
      const titles = [...root.querySelectorAll('samp')].map(({title}) => title)
      return [
        root.querySelector('pre > code').textContent,
        titles,
        t.toHtml(text, options).includes('<code>*a*\n')
      ]
    })
    expect(result).toEqual([
      '*a*\n',
      ['cite-it|1|true|undefined', 'cite-it|2|true|undefined'],
      true
    ])
  })

  test('lets the reader check a task, and follows the text afterwards', async () => {
    const result = await run(async (t) => {
      const text = (mark) => `- [x] One\n- [${mark}] Two **more**`
      const options = {onTaskToggle: (task) => t.log.push(task)}
      const app = await t.place('render', {text: text(' ')})
      const box = () => app.root.querySelectorAll('input')[1]
      const states = [box().disabled]
      await app.update({text: text(' '), ...options})
      box().click()
      for (const mark of ' x ') {
        await app.update({text: text(mark), ...options})
        states.push(box().checked)
      }
      return [states, t.log, app.root.getAttributeNames()]
    })
    expect(result).toEqual([
      [true, true, true, false],
      [{index: 1, checked: true, text: 'Two more'}],
      ['class']
    ])
  })

  test('warns once of a prop of another renderer', async () => {
    await run(async (t) => {
      const app = await t.place('render', {text: 'a', isAnimating: true})
      await app.update({text: 'ab', isAnimating: true})
      await t.place('render', {text: 'a', isAnimating: false})
    })
    expect(problems.splice(0)).toEqual(['Dripmark ignores `isAnimating`. Use `streaming`.'])
  })

  test.runIf(adapter.name.startsWith('react'))('takes children, and forwards `ref`', async () => {
    const result = await run(async (t) => {
      const {root} = await t.place('renderWithRef', {children: ['**a', 1, '**', false]})
      return [t.canonical(root), t.log]
    })
    expect(result).toEqual(['<p dir="auto"><strong>a1</></>', ['dripmark']])
  })
}
