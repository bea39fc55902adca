/**
 * Returns a function that turns the line ends in the pieces of one body into LF. The event parser
 * would hold an event that ends in CR until it sees that no LF follows.
 */
export function createLineEnds(): (piece: string) => string {
  let afterCr = false
  return (piece) => {
    const text = afterCr && piece[0] === '\n' ? piece.slice(1) : piece
    if (piece) afterCr = piece.endsWith('\r')
    return text.replace(/\r\n?/g, '\n')
  }
}
