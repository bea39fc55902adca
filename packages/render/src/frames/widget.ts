import type {Element} from 'hast'

type Mount = NonNullable<NonNullable<Element['data']>['mount']>

/** Runs `data.mount` for one place in the tree, however often a framework calls its refs. */
export class Widget {
  private wanted?: [HTMLElement, Mount]
  private running?: [HTMLElement, Mount]
  private cleanUp: ReturnType<Mount> = undefined

  constructor(
    private readonly fail: (error: unknown) => void,
    private readonly ownsContent: boolean
  ) {}

  ref(mount: Mount) {
    return (element: unknown) => {
      this.wanted = element ? [element as HTMLElement, mount] : undefined
      // By then the element is in the page, and a ref that was unset and set again is no change.
      queueMicrotask(() => this.settle())
    }
  }

  private settle() {
    const {wanted, running, cleanUp} = this
    if (wanted?.[0] === running?.[0] && wanted?.[1] === running?.[1]) return
    this.running = wanted
    this.cleanUp = undefined
    try {
      if (typeof cleanUp === 'function') cleanUp()
      if (this.ownsContent) running?.[0].replaceChildren()
      this.cleanUp = wanted?.[1](wanted[0])
      // An async function is a likely mistake, and its rejection would be lost.
      Promise.resolve(this.cleanUp).catch(this.fail)
    } catch (error) {
      this.fail(error)
    }
  }
}
