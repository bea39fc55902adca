/** What a micromark construct of an extension may say of where it starts, to be asked less often. */
export interface ConstructStarts {
  /** The texts with which it can start. */
  prefixes?: readonly string[]
  /**
   * For a span: a sticky pattern that must match there too. It must also match, at the end of the
   * text, what may yet become the span.
   */
  startsAt?: RegExp
}
