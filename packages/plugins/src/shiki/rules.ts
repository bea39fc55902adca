// Before its first line, a grammar builds all its rules in one recursive pass: 12,000 for C++. This
// stops the pass at a deadline, and later finishes the rules that were under way, innermost first.

type Factory = (id: number) => unknown

/** The part of a TextMate grammar through which it makes and finds its rules. */
interface Registry {
  registerRule?: (factory: Factory) => unknown
  getRule?: (id: number) => unknown
}

const pause = new Error('Paused')
const builders = new WeakMap<object, (deadline: number) => boolean>()

/** Tells whether the rules are ready. `start` makes a new grammar begin to build them. */
export function buildRules(grammar: object, deadline: number, start: () => void): boolean {
  if (!builders.has(grammar)) builders.set(grammar, createBuilder(grammar, start))
  return builders.get(grammar)!(deadline)
}

function createBuilder(grammar: Registry, start: () => void) {
  if (!grammar.registerRule || !grammar.getRule) return () => true
  const rules: unknown[] = [undefined]
  /** The innermost is last. */
  const unfinished: (() => unknown)[] = [start]
  let until = Infinity
  let depth = 0

  function make(id: number, factory: Factory) {
    unfinished.push(() => make(id, factory))
    depth++
    rules[id] = factory(id)
    depth--
    unfinished.pop()
    return rules[id]
  }

  grammar.getRule = (id) => rules[id]
  grammar.registerRule = (factory) => {
    // Only below a rule that this call has begun, so that every call gets further. And only below
    // the first rule, as the grammar would not ask again for those that it injects.
    if (depth > 1 && !rules[1] && performance.now() > until) throw pause
    return make(rules.push(undefined) - 1, factory)
  }

  return (deadline: number) => {
    until = deadline
    try {
      for (let next; (next = unfinished.pop());) {
        depth = 0
        next()
        if (performance.now() > deadline) break
      }
    } catch (error) {
      if (error !== pause) throw error
    }
    return unfinished.length === 0
  }
}
