// Reads a flowchart more loosely than Mermaid does, and writes it again with every label in quotes.
//
//   A[Load (cached)] -->|send(mail)| end
//   A["Load (cached)"] -->|"send(mail)"| end_["end"]

const keyword =
  /^(?:end|graph|flowchart|subgraph|style|class|classDef|click|call|href|default|linkStyle|interpolate)$/

/** Each opener and its closers, the longest first. */
const shapes = [
  ['(((', ')))'],
  ['((', '))'],
  ['([', '])'],
  ['[[', ']]'],
  ['[(', ')]'],
  ['[/', '/]', '\\]'],
  ['[\\', '\\]', '/]'],
  ['{{', '}}'],
  ['[', ']'],
  ['(', ')'],
  ['{', '}'],
  ['>', ']']
] as const

const arrow = /[<xo]?(?:-{2,}>|={2,}>|-?\.+->|(?:-{2,}|={2,})[xo](?= )|-{3,}|={3,}|-\.+-|~{3,})/
  .source
const link = new RegExp(
  String.raw`^[ \t]*(?:\w+@)?(?:${arrow}|<?(?:--|==|-\.)[^\n]*?${arrow}|(?<thin>->|=>|→))`
)
/** What may follow a node. */
const boundary =
  /^(?::::[\w-]+)?(?:[ \t]*(?:$|[\n;&]|%%|\/\/|\w+@[-=]|[<xo]?(?:--|==|-\.|~~)|->|=>|→))/
const name = /^(?:[\p{L}\p{N}\p{M}_]|[-./ ](?![xo]--)(?=[\p{L}\p{N}]))*/u

function quote(label: string): string {
  const trimmed = label.trim()
  const inner = /^"([^]*)"$/.exec(trimmed)?.[1] ?? trimmed
  return `"${inner.replace(/\\?"/g, '#quot;') || ' '}"`
}

/** The shape at the start of `text`, with its label quoted, and how much of the text it took. */
function readShape(text: string): [written: string, length: number] | undefined {
  const data = /^@\{[^}]*\}/.exec(text)?.[0]
  if (data) return [data, data.length]
  const space = /^[ \t]*/.exec(text)![0].length
  const found = shapes.flatMap(([opener, ...closers], rank) => {
    if (!text.startsWith(opener, space)) return []
    const from = space + opener.length
    // Only a label in quotes goes on over the end of its line.
    const quoted = /^"[^"]*"(?=[\])}/\\])/.exec(text.slice(from))?.[0].length ?? 0
    const line = /^.{0,300}/.exec(text.slice(from + quoted))![0]
    const ends = []
    for (let at = from + quoted, depth = 0; at < from + quoted + line.length; at++) {
      const closer = closers.find((it) => text.startsWith(it, at))
      if (closer && boundary.test(text.slice(at + closer.length))) {
        ends.push({opener, closer, from, at, end: at + closer.length, paired: depth === 0, rank})
        if (depth === 0) break
      }
      depth += Number('([{'.includes(text[at]!)) - Number(')]}'.includes(text[at]!))
    }
    return ends
  })
  // The first end at which the label's own brackets pair up.
  found.sort((a, b) => Number(b.paired) - Number(a.paired) || a.end - b.end || a.rank - b.rank)
  const [best] = found
  return best && [best.opener + quote(text.slice(best.from, best.at)) + best.closer, best.end]
}

export function repairFlowchart(body: string): string {
  const renamed = new Map<string, string>()
  // In other types of diagram, the label of an edge follows a colon.
  let rest = body.replace(/^( *\w+ *--?>) *(\w+) *: +(.+)$/gm, '$1|$3| $2')
  let result = ''

  function take(pattern: RegExp) {
    const found = pattern.exec(rest)
    if (found) rest = rest.slice(found[0].length)
    return found
  }
  const copy = (pattern: RegExp) => {
    const found = take(pattern)
    result += found?.[0] ?? ''
    return found
  }
  const unused = (id: string): string => (body.includes(id) ? unused(`${id}_`) : id)
  const rename = (id: string) => {
    if (!renamed.has(id)) renamed.set(id, unused(`${id.replace(/[^\p{L}\p{N}]/gu, '_')}_`))
    return renamed.get(id)!
  }

  function node(): boolean {
    copy(/^[ \t]*/)
    const words = take(/^"([^"\n]+)"/)?.[1]
    const id = words ?? take(name)![0]
    const [shape = '', length = 0] = readShape(rest) ?? []
    rest = rest.slice(length)
    if (!id) {
      // With no name, its label is all that tells one node from another.
      if (shape) result += rename(`n ${shape}`) + shape
    } else if (words || keyword.test(id) || id.includes(' ')) {
      const label = shape || (renamed.has(id) ? '' : `[${quote(id)}]`)
      result += rename(id) + label
    } else result += id + shape
    copy(/^:::[\w-]+/)
    return !!(id || shape)
  }

  function edge(): boolean {
    if (copy(/^[ \t]*&/)) return true
    const found = take(link)
    if (!found) return false
    result += found.groups!.thin ? ' -->' : found[0]
    // Some models close the label with `|>`.
    const label = take(/^[ \t]*\|("[^\n]*?"|[^|\n]*)\|>?/)
    result += label ? `|${quote(label[1]!)}|` : ''
    return true
  }

  function subgraph(line: string): string {
    const [, id, label] = /^([^\s["(]+)\s*\[(.*)\]$/.exec(line) ?? []
    const title = label ?? line
    if (id) return `${keyword.test(id) ? rename(id) : id}[${quote(title)}]`
    if (/^[\p{L}\p{N}_-]*$/u.test(line) && !keyword.test(line)) return line
    // An edge may name a subgraph by its title.
    return `${rename(line.replaceAll('"', ''))}[${quote(title)}]`
  }

  while (copy(/^[\s;]*/) && rest) {
    const opening = take(/^subgraph[ \t]+(?![-=])(.*?)[ \t;]*(?=\n|$)/)
    const styling = take(/^(style|class|click)[ \t]+(?![-=&])(\S+)/)
    if (opening) result += `subgraph ${subgraph(opening[1]!)}`
    else if (styling) {
      const ids = styling[2]!.split(',').map((id) => (keyword.test(id) ? rename(id) : id))
      result += `${styling[1]} ${ids.join()}`
    } else if (
      !/^(?:end[ \t]*(?:[\n;]|%%|$)|(?:classDef|linkStyle|direction) \w|acc[TD])/.test(rest)
    ) {
      while (node() && edge());
    } else copy(/^end/)
    // A comment needs a line of its own.
    take(/^[ \t;]*(?:%%|\/\/).*/)
    copy(/^[^\n;]*/)
  }
  return result
}
