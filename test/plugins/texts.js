export const fence = (language, code) => `\`\`\`${language}\n${code}\n\`\`\`\n\n`

export const chartOf = (type, more) =>
  fence(
    'chart',
    JSON.stringify({
      type,
      title: `Rainfall, as ${type}`,
      x: type === 'scatter' ? [1, 2, 4, 7] : ['Spring', 'Summer', 'Autumn', 'Winter'],
      series: [
        {name: 'Coast', data: [120, 60, 180, 210]},
        {name: 'Inland', data: [80, 95, 70, 40]}
      ].slice(0, type === 'pie' ? 1 : 2),
      ...more
    })
  )

export const code = `def mean(values: list[float]) -> float:
    """The average, or a ValueError for a list that has nothing in it at all."""
    if not values:  # nothing to divide by
        raise ValueError("empty")
    return sum(values) / len(values) * 1.0`

export const table = '| Item | Cost |\n| - | -: |\n| **Tea**, green | =1+1 |\n| $x^2$ | -3 |\n\n'

/** Something for every plugin. */
export const everything = [
  'The roots are $x = \\frac{-b \\pm \\sqrt{b^2-4ac}}{2a}$, and water is $\\ce{H2O}$.\n\n',
  '$$\n\\int_0^\\infty e^{-x^2}\\,dx = \\frac{\\sqrt{\\pi}}{2} \\approx 0.886226925452758 \\tag{1}\n$$\n\n',
  fence('python', code),
  fence('mermaid', 'flowchart LR\n  A[Chunk] --> B{Closed?}\n  B -->|yes| C[Draw]\n  B -->|no| A'),
  chartOf('bar'),
  fence('smiles', 'CN1C=NC2=C1C(=O)N(C(=O)N2C)C Caffeine\nCC(=O)O.OCC>[H+]>CC(=O)OCC'),
  'Ethanol is <smiles>CCO</smiles>, in a line.\n\n',
  fence('bio:dna', '>Start of a gene\nATGGCCCTGTGGATGCGCCTCCTGCCCCTGCTGGCGCTGCTGGCCCTCTGGGGACC'),
  fence('bio:protein', 'MALWMRLLPLLALLALWGPDPAAAFVNQHLCGSHLVEALYLVCGERGFFYTPKT'),
  table,
  'The end.\n'
].join('')

export const broken = [
  'Here is $\\frac{1}{\\oops}$ in a line.\n\n$$\n\\left( x\n$$\n\n',
  fence('mermaid', 'flowchart LR\n  A --> [('),
  fence('chart', '{"type": "bar",'),
  fence('smiles', 'C(('),
  fence('bio:dna', 'ACGU'),
  'The end.\n'
].join('')

/** Diagrams whose renderers style in different ways. */
export const diagrams = [
  'flowchart LR\n  A[A long first label] --> B{Closed?}\n  B -->|yes| C\n  style C fill:#fd0\n  classDef hot fill:#f99\n  class A hot',
  'sequenceDiagram\n  Ann->>Bob: Hello there\n  Note over Bob: Thinks\n  Bob-->>Ann: Hi',
  'classDiagram\n  Animal <|-- Duck\n  Duck : +swim()',
  'stateDiagram-v2\n  [*] --> Open\n  Open --> Closed : close',
  'pie title Pets\n  "Dogs" : 3\n  "Cats" : 2',
  'erDiagram\n  USER ||--o{ ORDER : places'
]
  .map((text) => fence('mermaid', text))
  .join('')

/** For the plugins that need no library. */
export const study = [
  'A \\textcolor{red}{red} word, [東京]{とうきょう} and a source [1].',
  '\\begin{tabular}{lr}\na & 1 \\\\\nb & 2\n\\end{tabular}',
  '( ) One\n(x) Two\n\n'
].join('\n\n')

export const options = {citations: {sources: [{id: 1, url: 'https://example.com', title: 'A'}]}}
