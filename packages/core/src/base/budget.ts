const perCharacter = 6

/**
 * Keeps work that is repeated on a growing text linear. Every character that arrives earns some
 * credit, and a repeat that cannot be paid for waits. Ordinary text never runs out; a runaway one
 * gets its preview in steps. Only what shows early depends on this, never the result.
 */
export class Budget {
  private credit = 20_000

  earn(characters: number): void {
    this.credit += characters * perCharacter
  }

  /** Pays for tokenizing that many characters, if it can. */
  parse(characters: number): boolean {
    if (characters > this.credit) return false
    this.credit -= characters
    return true
  }

  /** Pays for a mere look through that many characters. */
  scan(characters: number): boolean {
    return characters < 256 || this.parse(characters / 16)
  }
}
