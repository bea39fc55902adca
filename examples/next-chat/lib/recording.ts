// What the model replays, and the same exchange as a stored thread.
import type {UIMessage} from 'ai'

export const question =
  'What does **$1,000** grow to at `5%` a year? I read [this](https://en.wikipedia.org/wiki/Interest).'

export const opening = 'Let me look up the formula first.'

export const sources = [
  {id: 'a', url: 'https://en.wikipedia.org/wiki/Compound_interest', title: 'Compound interest'},
  {id: 'b', url: 'https://en.wikipedia.org/wiki/Rule_of_72', title: 'Rule of 72'}
]

export const search = {input: {query: 'compound interest formula'}, output: {found: sources.length}}

/** It has a fence and blank lines, which are text to the answer that holds it. */
const plan = `### Each year

- Pay in on the same day, by standing order.
- Leave the interest in the account.
- Compare the rate with two other banks.

### Check the statement

Put the deposit in A1 and the years in B1. The bank's figure should be no lower than this one:

\`\`\`text
=A1 * 1.05 ^ B1
\`\`\`

Review the plan when the rate changes.`

export const answer = `## Compound interest

In ten years, $1,000 grows to **$1,628.89**. Each year's interest earns interest too [1], so at a rate $r$ the balance after $n$ years is

$$
A = P\\,(1 + r)^n = 1000 \\cdot 1.05^{10}
$$

> [!TIP]
> Divide 72 by the rate to see when the money doubles: here, in about 14 years [2].

| Years | Balance | What has happened | What to keep in mind |
| -: | -: | - | - |
| 1 | $1,050.00 | Only the deposit has earned interest so far | Simple interest gives the same |
| 10 | $1,628.89 | Interest on interest has added almost $129 | Inflation takes some of it back |
| 30 | $4,321.94 | Most of the balance is now interest | A small fee matters a great deal |

\`\`\`python
def balance(deposit: float, rate: float, years: int) -> float:
    # Interest is added once a year.
    return deposit * (1 + rate) ** years

print(f"{balance(1000, 0.05, 10):.2f}")
\`\`\`

\`\`\`chart
{"type": "line", "title": "Balance in dollars", "x": ["0", "10", "20", "30"], "series": [{"name": "Compound", "data": [1000, 1629, 2653, 4322]}, {"name": "Simple", "data": [1000, 1500, 2000, 2500]}]}
\`\`\`

\`\`\`mermaid
flowchart LR
  A[Balance] -->|earns| B[Interest]
  B -->|joins| A
\`\`\`

Two things change the result most:

1. **Time.** The last ten of those 30 years add more than the first twenty.
2. **The rate.** Try \`balance(1000, 0.07, 30)\`, or read about [the yearly yield](https://en.wikipedia.org/wiki/Annual_percentage_yield).

<artifact title="A savings plan">
${plan}
</artifact>

That is all there is to it.`

export const thread: UIMessage[] = [
  {id: 'question', role: 'user', parts: [{type: 'text', text: question}]},
  {
    id: 'answer',
    role: 'assistant',
    parts: [
      {type: 'text', text: opening},
      {type: 'tool-search', toolCallId: 'call', state: 'output-available', ...search},
      ...sources.map(({id, ...rest}) => ({type: 'source-url' as const, sourceId: id, ...rest})),
      {type: 'text', text: answer}
    ]
  },
  {
    id: 'follow-up',
    role: 'user',
    parts: [
      {
        type: 'text',
        text: '> Interest is added once a year.\n\nAnd monthly, is this right?\n\n```js\nconst total = 1000 * (1 + 0.05 / 12) ** 120\n```'
      }
    ]
  },
  {
    id: 'reply',
    role: 'assistant',
    parts: [{type: 'text', text: 'Yes. That gives $1,647.01, or about $18 more.'}]
  }
]
