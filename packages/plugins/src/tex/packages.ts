// Commands of LaTeX packages that models take for granted, written with those that every engine has.

const units: Record<string, string> = {
  ...{nano: 'n', micro: '{\\mu}', milli: 'm', centi: 'c', kilo: 'k', mega: 'M', giga: 'G'},
  ...{meter: 'm', metre: 'm', gram: 'g', kilogram: 'kg', second: 's', minute: 'min', hour: 'h'},
  ...{ampere: 'A', kelvin: 'K', mole: 'mol', liter: 'L', litre: 'L', hertz: 'Hz', newton: 'N'},
  ...{pascal: 'Pa', joule: 'J', watt: 'W', coulomb: 'C', volt: 'V', farad: 'F', tesla: 'T'},
  ...{electronvolt: 'eV', degreeCelsius: '{}^\\circ C', percent: '\\%'},
  ...{per: '/', squared: '^2', cubed: '^3'}
}

const unit = (tex: string) =>
  `\\mathrm{${tex.replace(/\\([a-z]+)/gi, (found, name: string) => (Object.hasOwn(units, name) ? units[name]! : found))}}`

const number = (tex: string) => tex.replace(/(?<=\d)e\+?(-?\d+)/i, '\\times10^{$1}')
const quantity = (value: string, name: string) => `${number(value)}\\,${unit(name)}`
const slanted = (top: string, bottom: string) => `{}^{${top}}\\!/_{${bottom}}`

/** Each takes as many groups as its function has parameters. */
const commands: Record<string, (...groups: string[]) => string> = {
  SI: quantity,
  qty: quantity,
  si: unit,
  unit,
  num: number,
  ang: (value) => `${value}^\\circ`,
  slashed: (letter) => `\\not{${letter}}`,
  abs: (inner) => `\\left|${inner}\\right|`,
  norm: (inner) => `\\left\\|${inner}\\right\\|`,
  dv: (top, bottom) => `\\frac{\\mathrm{d}${top}}{\\mathrm{d}${bottom}}`,
  mathds: (letter) => `\\mathbb{${letter}}`,
  mathbbm: (letter) => `\\mathbb{${letter}}`,
  nicefrac: slanted,
  sfrac: slanted,
  textsc: (words) => `\\text{${words}}`,
  ohm: () => '\\Omega',
  celsius: () => '{}^\\circ\\mathrm{C}',
  euro: () => '\\text{€}',
  permil: () => '\\text{‰}',
  sgn: () => '\\operatorname{sgn}',
  Tr: () => '\\operatorname{Tr}'
}

/** The group that starts at `from`, with braces nested up to three deep. */
function groupAt(tex: string, from: number) {
  const group = /\s*\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}/y
  group.lastIndex = from
  return group.exec(tex)
}

/** Writes out the commands above, but for those that `macros` has. */
export function expandPackages(tex: string, macros: object): string {
  let [result, at] = ['', 0]
  // Options say how siunitx should format a number.
  for (const found of tex.matchAll(/\\(?:(SI|si|qty|num)\[[^[\]]*\]|([a-zA-Z]+)|[^])/g)) {
    const name = found[1] ?? found[2] ?? ''
    if (found.index < at || !Object.hasOwn(commands, name) || `\\${name}` in macros) continue
    const command = commands[name]!
    const groups: string[] = []
    let end = found.index + found[0].length
    for (let group; groups.length < command.length && (group = groupAt(tex, end));) {
      groups.push(expandPackages(group[1]!, macros))
      end += group[0].length
    }
    if (groups.length < command.length) continue
    result += tex.slice(at, found.index) + command(...groups)
    at = end
  }
  return result + tex.slice(at)
}
