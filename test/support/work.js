// Counts the characters that string and pattern methods look at, in any code that `task` runs: the
// machine, the quick reader, the shortcut and micromark alike. It slows the process down for good.

/** For a method: how many characters a call on `text` has looked at, given its result. */
const found = (text, index, from = 0) => (index < 0 ? text.length : index) - from + 1
const {indexOf} = String.prototype
const costs = {
  charAt: () => 1,
  charCodeAt: () => 1,
  indexOf: (text, index, [, from]) => found(text, index, from),
  includes: (text, _, [part, from]) => found(text, indexOf.call(text, part, from), from),
  lastIndexOf: (text, index, [, from = text.length]) => from - index,
  split: (text) => text.length,
  replaceAll: (text) => text.length,
  toLowerCase: (text) => text.length,
  trimEnd: (text, result) => text.length - result.length
}

export function countWork(task) {
  let work = 0
  const originals = Object.keys(costs).map((name) => [name, String.prototype[name]])
  for (const [name, method] of originals) {
    const cost = costs[name]
    String.prototype[name] = function (...given) {
      const result = method.apply(this, given)
      work += cost(this, result, given)
      return result
    }
  }
  // `test`, `search`, `match` and `replace` all call this. A pattern that is tied to the start
  // looks at what it matches; one that fails may have read it all, and has flattened a rope.
  const {exec} = RegExp.prototype
  RegExp.prototype.exec = function (text) {
    const from = this.global || this.sticky ? this.lastIndex : 0
    const match = exec.call(this, text)
    const end = match ? match.index + match[0].length : this.sticky ? from : text.length
    work += end - from + 1
    return match
  }
  try {
    task()
  } finally {
    for (const [name, method] of originals) String.prototype[name] = method
    RegExp.prototype.exec = exec
  }
  return work
}
