// Only the terminal's own palette is used, so that its theme decides the shades. Black, white,
// yellow and blue are left out: each is hard to read on a light or on a dark background.
const looks = {
  bold: [1, 22],
  dim: [2, 22],
  italic: [3, 23],
  underline: [4, 24],
  inverse: [7, 27],
  struck: [9, 29],
  red: [31, 39],
  green: [32, 39],
  magenta: [35, 39],
  cyan: [36, 39]
} as const

export type Look = keyof typeof looks

/** The escape codes around a piece of text. Each piece closes all that it opens. */
export class Style {
  private readonly derived: Partial<Record<Look, Style>> = {}

  constructor(
    readonly color: boolean,
    readonly open = '',
    readonly close = ''
  ) {}

  with(look: Look): Style {
    if (!this.color) return this
    const [on, off] = looks[look]
    return (this.derived[look] ??= this.around(`\x1b[${on}m`, `\x1b[${off}m`))
  }

  /** Some terminals draw bold colours brighter, and bright cyan vanishes on white. */
  without(look: Look): Style {
    const [on, off] = looks[look].map((code) => `\x1b[${code}m`) as [string, string]
    if (!this.open.includes(on)) return this
    return new Style(this.color, this.open.replace(on, ''), this.close.replace(off, ''))
  }

  /** An OSC 8 hyperlink. The URL must hold printable ASCII only. */
  linkedTo(url: string): Style {
    return this.around(`\x1b]8;;${url}\x07`, '\x1b]8;;\x07')
  }

  private around(open: string, close: string): Style {
    if (this.open.includes(open)) return this
    return new Style(this.color, this.open + open, close + this.close)
  }
}
