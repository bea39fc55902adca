// For each rule that reads what a model meant: texts that it changes, with their outlines, and texts
// at which it must stop. The expected values are model-labelled.
const table = (...rows) =>
  `table(${rows.map((row) => `tableRow(${row.map((cell) => `tableCell(${cell})`).join('')})`).join('')})`
const list = (...items) => `list(${items.map((item) => `listItem(${item})`).join('')})`
const p = (text) => `paragraph(${text})`
const head = '| a | b |\n|---|---|\n'

export const blocks = {
  flushBullets: {
    changes: [
      ['1. a\n- b\n- c\n2. d', list(p('a') + list(p('b'), p('c')), p('d'))],
      ['1. a\n  - b\n    - c\n2. d', list(p('a') + list(p('b') + list(p('c'))), p('d'))],
      ['1. a\n- b\n  - c\n    - d', list(p('a') + list(p('b') + list(p('c') + list(p('d')))))],
      ['1. a\n\n- b\n\n2. c\n\n- d', list(p('a') + list(p('b')), p('c') + list(p('d')))],
      ['• a\n◦ b\n• c', list(p('a') + list(p('b')), p('c'))]
    ],
    keeps: ['1. a\n2. b\n\n- c', '- a\n1. b\n- c', '1. a\n- - -', '- a\n* b']
  },
  unicodeBullets: {
    changes: [
      ['Pack:\n• a\n•b\nThen go.', p('Pack:') + list(p('a'), p('b')) + p('Then go.')],
      ['• a\n  wraps', list(p('a\nwraps'))],
      ['Pack:\n– a\n– b', p('Pack:') + list(p('a'), p('b'))],
      ['– a\n– b', list(p('a'), p('b'))],
      ['・水\n・塩', list(p('水'), p('塩'))],
      ['材料：\n-水\n-塩', p('材料：') + list(p('水'), p('塩'))],
      ['\u2003•\u00a0a', list(p('a'))]
    ],
    keeps: [
      'Less is more.\n– Mies',
      'He came.\n– Hi.\n– Hello',
      'So:\n– log p ≥ 0',
      '・・・そう',
      '●●●○○',
      'a • b',
      '-5 degrees',
      '—— 鲁迅'
    ]
  },
  deepBullets: {
    changes: [
      ['Risks\n    * a\n    * b', p('Risks') + list(p('a'), p('b'))],
      ['- a\n\n        - b\n          - c', list(p('a') + list(p('b') + list(p('c'))))],
      ['Steps:\n\n    1. a\n    2. b', p('Steps:') + list(p('a'), p('b'))]
    ],
    keeps: ['x\n\n    steps:\n    - build', 'x\n\n    - name: build', 'x\n\n    + added']
  },
  numbersInterrupt: {
    changes: [['Later\n4. a\n5. b', p('Later') + list(p('a'), p('b'))]],
    keeps: [
      'Built in\n1932. It stands.',
      `${'word '.repeat(12)}up to\n42. Then on.`,
      'Score\n0. None'
    ]
  },
  flushFences: {
    changes: [
      ['1. a\n   ```\nx:\n  y\n\n- z\n   ```\n2. b', list(p('a') + 'code(x:\n  y\n\n- z)', p('b'))],
      ['- a\n  ```\n  x\n```\nb', list(p('a') + 'code(x)') + p('b')],
      ['- a\n  - b\n    ```\nx\n    ```\n- c', list(p('a') + list(p('b') + 'code(x)'), p('c'))]
    ],
    keeps: ['- a\n  ```\n  x\n- b', '1. a\n   ```\n   x\n\nNext.', '- > ```\nx']
  },
  flushTables: {
    changes: [['1. x\n| a |\n|---|\n| 1 |\n2. y', list(p('x') + table(['a'], ['1']), p('y'))]],
    keeps: ['- x\n\n| a |\n|---|\n', '- The norm\n|x| is small']
  },
  literalGreaterThan: {
    changes: [
      ['- > 30 kg\n- > $5', list(p('> 30 kg'), p('> $5'))],
      ['>= 5 is fine', p('>= 5 is fine')],
      ['>>> print(1)', p('>>> print(1)')],
      ['a\n>>>>>>> topic', p('a\n>>>>>>> topic')]
    ],
    keeps: ['- > Be early.', '> 30 came.', '> a\n>> b\n>>> c']
  },
  gluedFences: {
    changes: [
      ['```js\nf()```\nDone.', 'code(f())' + p('Done.')],
      ['Run: ```sh\nls\n```\nDone.', p('Run:') + 'code(ls)' + p('Done.')],
      ['See the code ```sh\nls\n```\nDone.', p('See the code') + 'code(ls)' + p('Done.')],
      ['### Try```sh\nls\n```\nDone.', 'heading(Try)code(ls)' + p('Done.')],
      ['###Run: ```\nls\n```', 'heading(Run:)code(ls)'],
      ['运行：```\nls```\n好', p('运行：') + 'code(ls)' + p('好')]
    ],
    keeps: [
      '```py\nx = "```\ny\n```',
      '```\n//```\n```',
      'Start with ```js\nand go on.',
      '## How to use ```js\nGo on.',
      '# ```js\na',
      '```md\na```\n```'
    ]
  },
  codeInTables: {
    changes: [
      [`${head}| \`x|y\` | \`||\` |`, table(['a', 'b'], ['inlineCode(x|y)', 'inlineCode(||)'])]
    ],
    keeps: [`${head}| \` | \` |`, `${head}| \`x\\|y\` | z |`]
  },
  extraCells: {
    changes: [[`${head}| 1 | 2 | 3 | 4 |`, table(['a', 'b'], ['1', '2 | 3 | 4'])]],
    keeps: [`${head}| 1 | 2 | |`]
  },
  proseAfterTables: {
    changes: [
      [`${head}| 1 | 2 |Then go`, table(['a', 'b'], ['1', '2']) + p('Then go')],
      [
        `${head}| 1 | 2 | That is the whole list.`,
        table(['a', 'b'], ['1', '2']) + p('That is the whole list.')
      ],
      [`${head}| 1 | 2 |\n**Note:** x`, table(['a', 'b'], ['1', '2']) + p('strong(Note:) x')],
      [`${head}| 1 | 2 |\nThat is all.`, table(['a', 'b'], ['1', '2']) + p('That is all.')]
    ],
    keeps: [
      `${head}**Group**\n| 1 | 2 |`,
      `${head}| 1 | runs\non.\n| 3 | 4 |`,
      'a | b\n-|-\n1 | 2\nx'
    ]
  },
  looseDelimiterRows: {
    changes: [
      ['| a | b |\n|---|\n| 1 | 2 |', table(['a', 'b'], ['1', '2'])],
      ['| a | b |\n|--|--|--|\n| 1 | 2 |', table(['a', 'b'], ['1', '2'])],
      ['| a | b |\n|—|—|\n| 1 | 2 |', table(['a', 'b'], ['1', '2'])],
      ['| a | b |\n|--+--|\n| 1 | 2 |', table(['a', 'b'], ['1', '2'])]
    ],
    keeps: ['a | b\n--|--|--\nx', '| a | b |\n| | |\nx']
  },
  strictUnderlines: {
    changes: [
      ['It ends here.\n---\nx', p('It ends here.') + 'thematicBreak()' + p('x')],
      ['a\nb\n===\nx', p('a\nb\n===\nx')],
      ['12 + 30\n===\nx', p('12 + 30\n===\nx')],
      ['Total: 5 + 3\n---\nx', p('Total: 5 + 3') + 'thematicBreak()' + p('x')],
      ['Thanks!\n---\nx', p('Thanks!') + 'thematicBreak()' + p('x')],
      ['f(x)\n---\nx', p('f(x)') + 'thematicBreak()' + p('x')],
      ['结束了。\n---\nx', p('结束了。') + 'thematicBreak()' + p('x')]
    ],
    keeps: ['Summary\n---\nx', '总结\n===\nx', 'Why now?\n---\nx', '**Part (one):**\n---\nx']
  },
  tightHeadings: {
    changes: [
      ['###Title ###\nx', 'heading(Title)' + p('x')],
      ['##\u00a0*a*', 'heading(emphasis(a))'],
      ['#\u3000题', 'heading(题)']
    ],
    keeps: ['#tag', '#标签', '##ing', '####### a', '###!']
  },
  drawnRules: {
    changes: [['a\n───\nb\n══════', p('a') + 'thematicBreak()' + p('b') + 'thematicBreak()']],
    keeps: ['──', '─── Part ───', '┌───┐']
  },
  indentedProse: {
    changes: [
      ['# a\n    **Note** b\n    c', 'heading(a)' + p('strong(Note) b\nc')],
      ['# a\n    这是正文', 'heading(a)' + p('这是正文')]
    ],
    keeps: ['x\n\n    **kwargs', 'x\n\n    f()\n    **Note**']
  },
  labelledLines: {
    changes: [
      ['[Ann]: Hello?\n\n[Ann]', p('[Ann]: Hello?') + p('[Ann]')],
      ['[答]: 是的', p('[答]: 是的')],
      ['[Answer]: yes/no', p('[Answer]: yes/no')],
      ['[Status]: N/A', p('[Status]: N/A')]
    ],
    keeps: ['[a]: /u', '[a]: example.com', '[a]: notes.md', '[//]: # (note)', '[a]: <b c>']
  }
}

export const spans = {
  starsInSums: {
    changes: [
      ['2*3 + 4*5', '2*3 + 4*5'],
      ['w*h*d', 'w*h*d'],
      ['x**2 + y**2', 'x**2 + y**2'],
      ['r*cos(b)*r*2', 'r*cos(b)*r*2'],
      ['*a 2*3 b*', 'emphasis(a 2*3 b)']
    ],
    keeps: [
      'the *n*th',
      '**C**ontrol',
      '(s**e**cond)',
      '*Dune*(1965)',
      '*Star Wars*(1977)',
      '**5**kg',
      '**Step 1**: go'
    ]
  },
  looseBold: {
    changes: [
      ['is ** very risky ** now', 'is strong(very risky) now'],
      ['**Label: **x', 'strong(Label:) x'],
      ['**Bold **text', 'strong(Bold) text'],
      ['**Label:**word', 'strong(Label:)word'],
      ['a **bold one ** b', 'a strong(bold one) b'],
      ['** `a` rate:** b', 'strong(inlineCode(a) rate:) b']
    ],
    keeps: ['x ** y and a ** b.', 'f(**a, **b).', '**A** and **B**', '**甲：** 乙 **丙**']
  },
  dunderNames: {
    changes: [
      ['a __post_init__ b', 'a __post_init__ b'],
      ['x.__dict__, __FILE__', 'x.__dict__, __FILE__']
    ],
    keeps: ['__two words__', '__Title__', 'do __not__ go', '__NOTE__']
  },
  windowsPaths: {
    changes: [
      ['C:\\Program Files\\_x\\.git here', 'C:\\Program Files\\_x\\.git here'],
      ['in \\\\host\\c$\\_a now', 'in \\\\host\\c$\\_a now'],
      ['**D:\\dir\\** b', 'strong(D:\\dir\\) b'],
      ['%APPDATA%\\.cache', '%APPDATA%\\.cache'],
      ['src\\app\\_layout.tsx', 'src\\app\\_layout.tsx']
    ],
    keeps: ['my\\_long\\_name', 'C:\\\\Temp\\\\a', 'A:\\(x\\)', 'a \\\\ b']
  },
  placeholders: {
    changes: [['/a/<int:id>/<std::string>', '/a/<int:id>/<std::string>']],
    keeps: ['<https://a.b>', '<mailto:a@b.c>', '<tel:123>']
  },
  boxedAnswers: {
    changes: [['So \\boxed{\\frac{1}{2}}.', 'So inlineMath(\\boxed{\\frac{1}{2}}).']],
    keeps: ['$\\boxed{1}$', '`\\boxed{1}`', 'the \\boxed command', '\\boxed{} it']
  },
  pathsInLinks: {
    changes: [
      ['[a](/My Docs/b (1).md).', 'link(a).'],
      ['[a](C:/Team Docs/b.md)', 'link(a)'],
      ['![a](my photo.png)', 'image(a)']
    ],
    keeps: ['[a](/u "a title")', '[i](the first one)', '[1](and/or the next one).']
  },
  pairedTags: {
    changes: [
      ['<strong>a <em>b</em></strong> <s>c</s>', 'strong(a em(b)) s(c)'],
      ['a<hr>b', 'ahr()b']
    ],
    keeps: ['use <strong> here.', 'an <hr> tag', 'x <ul><li>a</li></ul>']
  },
  controlTokens: {
    changes: [
      ['It is <|begin_of_box|>5<|end_of_box|>.', 'It is 5.'],
      ['a<｜end▁of▁sentence｜>', 'a'],
      ['a<|im_end|><|im_start|>assistant b', 'a b']
    ],
    keeps: ['`<|end|>`', 'f <| x |> g', 'a <|x|> b']
  }
}

/** These depend on where the message starts or ends, so they are not tried inside other blocks. */
export const messages = {
  reasoning: {
    changes: [
      ['<reasoning>\n- a\n</reasoning>\nb', `reasoning(${list(p('a'))})${p('b')}`],
      ['<mm:think>a</mm:think># b', `mm:think(${p('a')})heading(b)`],
      ['[THINK]a[/THINK]b', `think(${p('a')})${p('b')}`],
      [
        '<|channel|>analysis<|message|>a<|end|><|start|>assistant<|channel|>final<|message|># b',
        `think(${p('a')})heading(b)`
      ],
      ['a\n</think>\n\nb', p('a') + p('b')],
      ['a.</think>b', p('a.break()b')],
      ['a.</mm:think>b', p('a.break()b')],
      ['# <mm:think> a, b # c</mm:think> d', 'heading(mm:think( a, b # c) d)'],
      ['Sure. <mm:think>a</mm:think>b', p('Sure. mm:think(a)b')]
    ],
    keeps: ['A <thought> element.', '`</think>`', '```\n</think>\n```']
  },
  cutOff: {
    changes: [
      ['a **b c', p('a strong(b c)')],
      ['a **b c*', p('a strong(b c)')],
      ['这是**重点', p('这是strong(重点)')],
      ['a **b `c d', p('a strong(b inlineCode(c d))')],
      ['a ~~gone for', p('a delete(gone for)')],
      ['a *Some words', p('a emphasis(Some words)')],
      ['Look: **', p('Look: ')],
      ['see [the guide](https://a.b/c', p('see link(the guide)')],
      ['see [the gui', p('see link(the gui)')],
      ['![a cat](https://a', p('image(a cat)')],
      ['so $x^2 +', p('so inlineMath(x^2 +)')],
      ['so \\(a + b\\', p('so inlineMath(a + b)')],
      ['H<sub>2', p('Hsub(2)')],
      ['\\[\nx^2 +\n', 'math(x^2 +)'],
      ['\\begin{align}\na &= b', 'math(\\begin{align}\na &= b)'],
      ['```js\nf()\n``', 'code(f())'],
      ['x\n\n| a | b', p('x') + table(['a', 'b'])],
      ['| a | b |\n|-', table(['a', 'b'])],
      [`${head}| 1 | **x y`, table(['a', 'b'], ['1', 'strong(x y)'])],
      ['# A **b c', 'heading(A strong(b c))'],
      ['> - a **b c', `blockquote(${list(p('a strong(b c)'))})`],
      ['<think>a **b c', `think(${p('a strong(b c)')})`],
      ['Bring:\n-', p('Bring:')]
    ],
    keeps: [
      'f(**kwargs',
      'as *args',
      'g(*a, **k)',
      'src/**/*.ts',
      'for $5',
      'in $HOME',
      'a `',
      'don`t go',
      '5 *',
      'in [0, 1)',
      'Dear [Name]',
      '*Prices may vary.',
      'a **b c\n\nd',
      '<think>a **b c</think>',
      '|',
      'use $a and $b',
      '|x| is small'
    ]
  }
}
