export type Sequence<Item> = ReadableStream<Item> | AsyncIterable<Item> | Iterable<Item>

export interface Cursor<Item> {
  next(): Promise<IteratorResult<Item, unknown>>
  /** Tells the producer to stop. It neither waits nor throws. */
  cancel(): void
}

interface Stoppable {
  destroy?: () => void
  abort?: () => void
  controller?: AbortController
}

export function isSequence(value: unknown): value is Sequence<unknown> {
  if (typeof value !== 'object' || value === null) return false
  return 'getReader' in value || Symbol.asyncIterator in value || Symbol.iterator in value
}

/** By shape, since polyfills and other realms have their own `Response`. */
export function isResponse(value: unknown): value is Response {
  return typeof value === 'object' && value !== null && 'ok' in value && 'body' in value
}

export function iterate<Item>(sequence: Sequence<Item>): Cursor<Item> {
  // A reader can cancel during a read, whereas an iterator's `return` waits for the read to end.
  if ('getReader' in sequence) {
    const reader = sequence.getReader()
    return {
      next: () => reader.read(),
      cancel: () => void quietly(() => reader.cancel())
    }
  }
  const iterator =
    Symbol.asyncIterator in sequence
      ? sequence[Symbol.asyncIterator]()
      : sequence[Symbol.iterator]()
  return {
    next: async () => iterator.next(),
    cancel() {
      // The same goes for Node's streams, and for the streams of providers' SDKs.
      const {destroy, abort, controller} = sequence as Stoppable
      void quietly(() => destroy?.call(sequence))
      void quietly(() => abort?.call(sequence))
      void quietly(() => controller?.abort())
      void quietly(() => iterator.return?.())
    }
  }
}

/** A cursor for one that is still to come. Cancelling reaches it as soon as it is there. */
export function promised<Item>(coming: Promise<Cursor<Item>>): Cursor<Item> {
  let cursor: Cursor<Item> | undefined
  // A rejection is for `next` to report, and must not count as unhandled until then.
  void quietly(async () => (cursor = await coming))
  return {
    next: () => cursor?.next() ?? coming.then((cursor) => cursor.next()),
    cancel: () => void quietly(async () => (cursor ?? (await coming)).cancel())
  }
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'
}

async function quietly(action: () => unknown): Promise<void> {
  try {
    await action()
  } catch {
    // Nobody reads any more, so a failure to stop has nobody to tell.
  }
}
