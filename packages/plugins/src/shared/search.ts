/** In a list whose passing items all come first, the index of the last of them, or 0 if none passes. */
export function lastPassing<Item>(items: readonly Item[], passes: (item: Item) => boolean): number {
  let [low, high] = [0, items.length - 1]
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if (passes(items[middle]!)) low = middle
    else high = middle - 1
  }
  return low
}
