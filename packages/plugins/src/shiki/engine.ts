// Lets the work on one line stop at a deadline, and go on in a later task.
//
// A grammar hands its engine hundreds of patterns at a time, and compiling those takes up to seconds.
// Here each is compiled alone, when it is first tried, and serves every rule that has it. Shiki cannot
// be suspended, so a pause is a throw. The next attempt starts the line again, and is answered from a
// log for as far as the last one came.
import type {RegexEngine} from 'shiki/core'

type Scanner = ReturnType<RegexEngine['createScanner']>
type Match = ReturnType<Scanner['findNextMatchSync']>
type Search = Parameters<Scanner['findNextMatchSync']>

/** The work on one line. */
export interface Progress {
  log: Match[]
  /** Milliseconds spent on matching, which leaves out compiling. */
  time: number
}

interface Pattern {
  scanner: Scanner
  /** What it finds depends on where the search starts. */
  anchored: boolean
  /** A RegExp is compiled in its first runs. */
  runs: number
  /** The last search. Its result holds until the tokenizer has moved past the match. */
  text?: unknown
  from: number
  match: Match
}

/** Some patterns hold words from the text, such as the name of a heredoc, so there is no end of them. */
const maxPatterns = 5000
const pause = new Error('Paused')

let current: {progress: Progress; deadline: number; at: number; advanced: boolean} | undefined

/** The result of `task`, or nothing if it paused. Every attempt gets at least one step further. */
export function attempt<Result>(progress: Progress, deadline: number, task: () => Result) {
  current = {progress, deadline, at: 0, advanced: false}
  try {
    return task()
  } catch (error) {
    if (error !== pause) throw error
  } finally {
    current = undefined
  }
}

export function pausable(engine: RegexEngine): RegexEngine {
  const patterns = new Map<string | RegExp, Pattern>()

  function compile(source: string | RegExp): Pattern {
    if (patterns.size >= maxPatterns) {
      const [oldest, {scanner}] = patterns.entries().next().value!
      scanner.dispose?.()
      patterns.delete(oldest)
    }
    const scanner = engine.createScanner([source])
    const pattern = {
      scanner,
      anchored: /\\[GK]/.test(String(source)),
      runs: 0,
      from: 0,
      match: null
    }
    patterns.set(source, pattern)
    return pattern
  }

  /** The match that starts first, and of those the first in the list. */
  function scan(sources: (string | RegExp)[], ...[text, from, options]: Search): Match {
    const run = current!
    if (run.at < run.progress.log.length) return run.progress.log[run.at++] ?? null
    const step = () => {
      const now = performance.now()
      if (run.advanced && now > run.deadline) throw pause
      return now
    }
    let start = step()
    let best: Match = null
    for (let index = 0; index < sources.length && startOf(best) > from; index++) {
      let pattern = patterns.get(sources[index]!)
      if (!pattern || !holds(pattern, text, from)) {
        const cold = !pattern || pattern.runs < 2
        const before = cold ? step() : 0
        if (!pattern) {
          pattern = compile(sources[index]!)
          run.advanced = true
          step()
        }
        pattern.match = pattern.scanner.findNextMatchSync(text, from, options)
        pattern.text = text
        pattern.from = from
        pattern.runs++
        run.advanced ||= cold
        if (cold) start += performance.now() - before
      }
      if (startOf(pattern.match) < startOf(best)) best = {...pattern.match!, index}
    }
    run.progress.time += performance.now() - start
    run.at = run.progress.log.push(best)
    run.advanced = true
    return best
  }

  return {
    createString: (text) => engine.createString(text),
    createScanner: (sources) => ({findNextMatchSync: (...search) => scan(sources, ...search)})
  }
}

const startOf = (match: Match) => match?.captureIndices[0]!.start ?? Infinity

const holds = (pattern: Pattern, text: unknown, from: number) =>
  pattern.text === text &&
  !pattern.anchored &&
  pattern.from <= from &&
  startOf(pattern.match) >= from
