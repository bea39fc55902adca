interface Pieces {
  feedChunk(chunk: string): string[]
}

/**
 * The message in progress, without the syntax that is half-typed. It works only when it is read,
 * and then only on the text that has come since the last time.
 */
export class OpenMessage {
  private pieces: Pieces | undefined
  private fed = 0
  private safe = ''
  private message = ''

  /** `complete` makes a message of the safe text, as if that were all. */
  constructor(
    private readonly createPieces: () => Pieces,
    private readonly complete: (safe: string) => string
  ) {}

  /** `unsent` has only grown since the last call, or since `reset`. */
  read(unsent: string): string {
    if (unsent.length === this.fed) return this.message
    const fresh = (this.pieces ??= this.createPieces()).feedChunk(unsent.slice(this.fed)).join('')
    this.fed = unsent.length
    if (fresh) this.message = this.complete((this.safe += fresh))
    return this.message
  }

  reset(): void {
    this.pieces = undefined
    this.fed = 0
    this.safe = this.message = ''
  }
}
