// The fixtures of the rules for spans and for whole messages. `meaning.js` describes their form.
import {head, list, p, table} from './meaning'

export const spans = {
  dollarMath: {
    changes: [
      ['$5 and $6', '$5 and $6'],
      ['R$/US$ and R$/kg or US$/t', 'R$/US$ and R$/kg or US$/t'],
      ['$ r + \\pi$ and $ a$', 'inlineMath(r + \\pi) and $ a$'],
      ['$dir\\bin $ x', '$dir\\bin $ x'],
      ['$\\text{if $x$ is {$4}} + 1$', 'inlineMath(\\text{if $x$ is {$4}} + 1)']
    ],
    keeps: ['$x^2$', 'CO$_2$ and A$n$', '$\\text{a}$ or $\\{b$']
  },
  backslashMath: {changes: [['a \\(b\\)', 'a inlineMath(b)']], keeps: ['a \\[1\\] \\[sic\\]']},
  mathEnvironments: {
    changes: [['a \\begin{cases}b\\end{cases}', 'a inlineMath(\\begin{cases}b\\end{cases})']],
    keeps: ['a \\begin{itemize}b\\end{itemize}']
  },
  cjkEmphasis: {
    changes: [
      ['**用量：**每天。', 'strong(用量：)每天。'],
      ['ใช้**(น้ำ)**นะ.', 'ใช้strong((น้ำ))นะ.'],
      ['و**"نص"** هنا.', 'وstrong("نص") هنا.']
    ],
    keeps: ['a**(b)**c', '这是**重点**的']
  },
  literalTilde: {changes: [['1~2 or 3~4', '1~2 or 3~4']], keeps: ['~~a~~']},
  cjkUrls: {
    changes: [
      ['https://a.b/c，文', 'link(https://a.b/c)，文'],
      ['www.a.com即可 https://a.b/c)이나', 'link(www.a.com)即可 link(https://a.b/c))이나'],
      [
        'https://a.b/c—d https://a.b/क। https://a.b/c،d',
        'link(https://a.b/c)—d link(https://a.b/क)। link(https://a.b/c)،d'
      ],
      ['(https://a.b/c","d', '(link(https://a.b/c)","d'],
      ['git@a.com:b/c.git', 'git@a.com:b/c.git']
    ],
    keeps: ['https://a.b/文 https://a.b/c–d', 'a@b.com: yes', '[a](mailto:a@b.com):c']
  },
  inlineTags: {changes: [['a<sub>b</sub>', 'asub(b)']], keeps: ['Vec<U>a</U>', 'use <b> here.']},
  starsInSums: {
    changes: [
      ['2*3 + 4*5', '2*3 + 4*5'],
      ['w*h*d', 'w*h*d'],
      ['x**2 + y**2', 'x**2 + y**2'],
      ['r*cos(b)*r*2', 'r*cos(b)*r*2'],
      ['*a 2*3 b*', 'emphasis(a 2*3 b)'],
      ['a/*/b and c/*/d', 'a/*/b and c/*/d'],
      ['a/**/*.js, b/**/*.ts', 'a/**/*.js, b/**/*.ts'],
      ['a_*.py or b_*.py', 'a_*.py or b_*.py'],
      ['^.*a.*$', '^.*a.*$'],
      ['foo.*bar.*', 'foo.*bar.*'],
      ['/* a */ b /* c */', '/* a */ b /* c */'],
      ['COUNT(*) or COUNT(*)', 'COUNT(*) or COUNT(*)'],
      ['*.js, *.* or dist/* x', '*.js, *.* or dist/* x'],
      ['**/*.js or src/** x', '**/*.js or src/** x'],
      ['[a-z]*[0-9]* x', '[a-z]*[0-9]* x']
    ],
    keeps: [
      'the *n*th',
      '**C**ontrol',
      '(s**e**cond)',
      '*Dune*(1965)',
      '*Star Wars*(1977)',
      '**5**kg',
      '**Step 1**: go',
      '*a*/*b*',
      '**.js**/**.ts**',
      '(*"a"*)',
      '**src/** and **GET /**',
      '*see docs/*.',
      'left.*Why?* So',
      '*Wait...* (*no*)',
      '* 2 * 3 * 4 is 24',
      '*.env* and *.NET Core* or *...so*',
      '**/api** and *Nature*[1]'
    ]
  },
  looseBold: {
    changes: [
      ['is ** very risky ** now', 'is strong(very risky) now'],
      ['**Label: **x', 'strong(Label:) x'],
      ['**Bold **text', 'strong(Bold) text'],
      ['**Label:**word', 'strong(Label:)word'],
      ['a **bold one ** b', 'a strong(bold one) b'],
      ['** `a` rate:** b', 'strong(inlineCode(a) rate:) b'],
      ['**Size: **big and **Hue:** red', 'strong(Size:) big and strong(Hue:) red']
    ],
    keeps: [
      'x ** y and a ** b.',
      'f(**a, **b).',
      '**A** and **B**',
      '**甲：** 乙 **丙**',
      '**Do **not** touch**',
      '**Use **.env** files**',
      '**Note:**never** do it**',
      '# Using **kwargs\n',
      '**Terms apply\n',
      '- **A\n  b**',
      '# \\*\\*Title\n'
    ]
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
    changes: [
      ['So \\boxed{\\frac{1}{2}}.', 'So inlineMath(\\boxed{\\frac{1}{2}}).'],
      [
        'is \\frac{a_{1}}{2} or \\sqrt[3]{x}.',
        'is inlineMath(\\frac{a_{1}}{2}) or inlineMath(\\sqrt[3]{x}).'
      ],
      ['5 \\times 10 and 2\\pi r.', '5 inlineMath(\\times) 10 and 2inlineMath(\\pi) r.']
    ],
    keeps: [
      '$\\boxed{1}$',
      '`\\boxed{1}`',
      'the \\boxed command',
      '\\boxed{} it',
      'use \\frac{}{} or \\frac{a} here',
      'use \\times for it',
      'C:\\times 2',
      'dir\\div 2'
    ]
  },
  pathsInLinks: {
    changes: [
      ['[a](/My Docs/b (1).md).', 'link(a).'],
      ['[a](C:/Team Docs/b.md)', 'link(a)'],
      ['![a](my photo.png)', 'image(a)'],
      ['[a](www.b.de/c)', 'link(a)', '"url":"https://www.b.de/c"'],
      ['[a](b.com "t")', 'link(a)', '"url":"https://b.com"'],
      ['[a](b.py:4-9)', 'link(a)', '"url":"./b.py:4-9"']
    ],
    keeps: [
      '[a](/u "a title")',
      '[i](the first one)',
      '[1](and/or the next one).',
      '[a](www/b.html) [a](b.sh) [a](b.io.md) [a](app:42) [a](src/b.py:4)'
    ]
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
      ['a<|im_end|><|im_start|>assistant b', 'a b'],
      ['a.<end_of_turn><start_of_turn>model b', 'a. b'],
      ['a.<eos>', 'a.'],
      ['a<｜DSML｜invoke name="f">b</｜DSML｜invoke>', 'ab']
    ],
    keeps: [
      '`<|end|>`',
      'f <| x |> g',
      'a <|x|> b',
      'the <eos> token',
      'the <|endoftext|> token',
      'Vec<eos>',
      'with <end_of_turn>, then (<|end|>)'
    ]
  }
}

/** These depend on where the message starts or ends, so they are not tried inside other blocks. */
export const messages = {
  // `unfenced-code.test.js` has each kind of code.
  unfencedCode: {
    changes: [
      ['def f(a):\n    return a*b*c', 'code(def f(a):\n    return a*b*c)'],
      ['import a\n\n# Run\na.go()\n\nDone.', `code(import a\n\n# Run\na.go())${p('Done.')}`]
    ],
    keeps: ['print(a)', 'import duties rose.\nclass sizes fell.', '> import a\n> import b']
  },
  containerTags: {
    changes: [
      ['a <think>b</think>', p('a think(b)')],
      ['<details>\n\n- a\n</details>', `details(${list(p('a'))})`]
    ],
    keeps: ['Use <details>, then.', '`<think>`']
  },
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
      ['Bring:\n-', p('Bring:')],
      ['`a` or `', p('inlineCode(a) or ')],
      ['$x$ is $(m+1', p('inlineMath(x) is inlineMath((m+1)')],
      ['so \\[ 18 -', p('so inlineMath(18 -)')],
      ['**a\nb** and **c d', p('strong(a\nb) and strong(c d)')],
      ['a **Done.', p('a strong(Done.)')]
    ],
    keeps: [
      'f(**kwargs',
      'as *args',
      'g(*a, **k)',
      'src/**/*.ts',
      'for $5',
      '$5 or $6, in $',
      'a \\[ ] b',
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
      '|x| is small',
      '**a\nb!**',
      '**甲\n乙**丙',
      '*注：「山の**森田**」と呼ぶ。',
      '`a(\n)`b',
      '[a\nb c](u) d',
      '**Terms may apply.',
      'a `b is open.',
      'It is $12 for 2 ft^2.',
      'It is $12 and 2 ft^2',
      'in $__range',
      '收件人：李**',
      '给欧**先生',
      '张*三',
      'the **C++**is',
      '(*p < .05, **p < .01)',
      'a\n*Estimated values'
    ]
  }
}
