// In a sequence diagram, a semicolon ends a statement, and many plain words are keywords in any case.

const keyword =
  /^(?:loop|alt|opt|par|and|else|end|rect|box|break|critical|option|note|over|title|links?|details|properties|create|destroy|(?:de)?activate|participant|actor|autonumber|off)$/i

const actor = /[^\s:;,<>+-](?:[^:;,<>+\n]*?[^\s:;,<>+-])??/.source
const arrow = /<<--?>>|--?(?:>>?|[x)])/.source
const message = new RegExp(
  String.raw`^(${actor})\s*(${arrow})\s*([+-]?)\s*(${actor})\s*(?::(.*))?$`
)
/** A semicolon that closes no entity, and after which no other message starts. */
const semicolon = new RegExp(String.raw`(?<!#\w+);(?!\s*(?:$|\w+\s*(?:${arrow})[+-]?\s*\w+:))`, 'g')

export function repairSequence(body: string): string {
  const known = new Set<string>()
  const active = new Map<string, number>()
  const idOf = (name: string) => (keyword.test(name) ? `${name}_` : name)

  /** Declares those who are new, in order, if one of them needs another name. */
  function introduce(names: string[]): string {
    const fresh = names.filter((name) => known.size < known.add(name).size)
    if (!fresh.some((name) => keyword.test(name))) return ''
    return fresh.map((name) => `participant ${idOf(name)} as ${name}\n`).join('')
  }

  /** Whether it can be done. Models end an activation in each branch of an `alt`. */
  function activate(name: string, step: number): boolean {
    const depth = (active.get(name) ?? 0) + step
    if (depth >= 0) active.set(name, depth)
    return depth >= 0
  }

  function statement(line: string): string {
    const declared = /^((?:create )?(?:participant|actor)) +(\S+)(.*)$/.exec(line)
    if (declared) {
      const [, kind, name = '', alias] = declared
      known.add(name)
      return `${kind} ${idOf(name)}${alias || (keyword.test(name) ? ` as ${name}` : '')}`
    }
    const [, verb = '', target = ''] = /^((?:de)?activate|destroy) +(\S+?);?$/.exec(line) ?? []
    if (verb) {
      const step = {activate: 1, deactivate: -1}[verb] ?? 0
      return activate(target, step) ? `${verb} ${idOf(target)}` : ''
    }
    const [, place, list, words] = /^(note +(?:over|\w+ of)) +([^:]+)(:.*)$/i.exec(line) ?? []
    if (list) {
      const names = list.split(',').map((name) => name.trim())
      return `${introduce(names)}${place} ${names.map(idOf).join()}${words}`
    }
    const opensBlock = /^(?:loop|alt|else|opt|par|and|break|critical|option|title) +[^\s<-]/.test(
      line
    )
    const [, from, link, sign, to = '', text] = (!opensBlock && message.exec(line)) || []
    if (!from) return line
    const kept = !sign || (sign === '+' ? activate(to, 1) : activate(from, -1))
    return `${introduce([from, to])}${idOf(from)}${link}${kept ? sign : ''}${idOf(to)}:${text ?? ' '}`
  }

  return body.replace(/\S.*/g, (line) => statement(line.trimEnd().replace(semicolon, '#59;')))
}
