/** The answer to a question about text of which too little has arrived. */
export const wait = Symbol('wait')
export type Wait = typeof wait

/** The first answer that one of these rules gives. */
export function ask<Rule, Answer>(
  rules: Rules<Rule>,
  question: (rule: Rule) => Answer | undefined
): Answer | undefined {
  for (const rule of rules) {
    const answer = question(rule)
    if (answer !== undefined) return answer
  }
  return undefined
}

/** What the rules that are switched on give for one hook, in their order. */
export type Rules<Rule> = readonly Rule[]

/** The characters with which any of these rules can start. */
export const startsOf = (rules: Rules<{starts: string}>): string =>
  rules.map((rule) => rule.starts).join('')

const indexes = new WeakMap<object, Map<number, unknown[]>>()
const none: Rules<never> = []

/** Those of the rules that can start with the character of this code. */
export function startingWith<Rule extends {starts: string}>(rules: Rules<Rule>, code: number) {
  let index = indexes.get(rules) as Map<number, Rule[]> | undefined
  if (!index) {
    indexes.set(rules, (index = new Map<number, Rule[]>()))
    for (const char of startsOf(rules)) {
      index.set(
        char.charCodeAt(0),
        rules.filter(({starts}) => starts.includes(char))
      )
    }
  }
  return index.get(code) ?? none
}
