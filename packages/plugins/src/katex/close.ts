const token = /\\(begin|end)\s*\{([^{}]*)\}|\\[a-z]+|\\[^]|%.*|[{}]/gi

/** A formula that was cut off, with an end for each brace, `\left` and environment left open. */
export function closeGroups(tex: string): string {
  const closers: string[] = []
  for (const [found, side, name] of tex.matchAll(token)) {
    if (found === '{') closers.push('}')
    else if (found === '\\left') closers.push('\\right.')
    else if (side === 'begin') closers.push(`\\end{${name}}`)
    else if (found === '}' || found === '\\right' || side === 'end') closers.pop()
  }
  // A comment or a last backslash would swallow what follows on its line.
  return tex + (/[%\\]/.test(tex.replace(/\\[^]/g, '')) ? '\n' : '') + closers.reverse().join('')
}
