import {readFileSync} from 'node:fs'

/** In each, `source` must draw as `meant` does, and show the `label`. */
export const cases = JSON.parse(
  readFileSync(new URL('../cases-slips.json', import.meta.url))
).mermaid

const flowchart = (source, meant) => ({source: `graph TD\n${source}`, meant: `graph TD\n${meant}`})
const sequence = (source, meant) => ({
  source: `sequenceDiagram\n${source}`,
  meant: `sequenceDiagram\n${meant}`
})

export const slips = [
  flowchart(
    'A(f(x)) & B{a[0] > 1?} --> C[(Rows (all))]:::hot --> D((g(y)));\nclassDef hot fill:#f99',
    'A("f(x)") & B{"a[0] > 1?"} --> C[("Rows (all)")]:::hot --> D(("g(y)"));\nclassDef hot fill:#f99'
  ),
  flowchart(
    'A[Say "hi" (twice)] -->|yes|> B[/api/users] %% the call\nB -- no --> C[/In (raw)/]',
    'A["Say #quot;hi#quot; (twice)"] -->|yes| B["/api/users"]\nB -- no --> C[/"In (raw)"/]'
  ),
  flowchart(
    'User input -> Check it\nsubgraph Last step\nCheck it --> end\nend\nstyle end fill:#f99',
    'A[User input] --> B[Check it]\nsubgraph Last step\nB --> C[end]\nend\nstyle C fill:#f99'
  ),
  {...flowchart('A[a &lt; b] --&gt; B[R&amp;D]', 'A["a #lt; b"] --> B["R#amp;D"]'), label: 'a < b'},
  flowchart('A --> B: send (once)', 'A -->|"send (once)"| B'),
  sequence(
    'App->>+Note: a; b\nalt x; y\nNote-->>-App: ok\nelse z\nNote-->>-App: no\nend\nNote over Note: c',
    'participant App\nparticipant N as Note\nApp->>+N: a#59; b\nalt x#59; y\nN-->>-App: ok\n' +
      'else z\nN-->>App: no\nend\nNote over N: c'
  ),
  {
    source: 'pie title Pets\nDogs : 60%\n"Cats": 40%',
    meant: 'pie title Pets\n"Dogs" : 60\n"Cats": 40'
  }
]

/** Fills that were picked for a light page, one for a dark page, and slices that the theme picks. */
export const filled = [
  'graph LR\nA[Pale] --> B[Classed]:::c --> C[Deep] --> D[Plain]\nstyle A fill:#e1f5fe\n' +
    'classDef c fill:#fff3e0\nstyle C fill:#123\nsubgraph S[Group]\nD\nend\nstyle S fill:#f5f5f5',
  'sequenceDiagram\nrect rgb(240, 248, 255)\nAnn->>Bob: Inside\nend',
  'stateDiagram-v2\nclassDef c fill:#ffe\nOpen:::c --> Shut',
  'pie title Pets\n"Dogs" : 5\n"Cats" : 3\n"Fish" : 2'
]
