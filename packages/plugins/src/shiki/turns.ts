// All the fences of a page share one allowance for each task.

/** Milliseconds. On a page the rest of a frame needs time too, on a slow device as well. */
const slices = {page: 6, server: 20}

let spent = 0

/** Resolves in a later task, with a new allowance. */
export const nextTurn = () =>
  new Promise<void>((resolve) =>
    setTimeout(() => {
      spent = 0
      resolve()
    })
  )

/** `work` gets its deadline, or none if nothing is left of this task's allowance. */
export function withAllowance<Result>(work: (deadline: number | undefined) => Result): Result {
  const start = performance.now()
  if (typeof document === 'undefined') return work(start + slices.server)
  if (spent === 0) void nextTurn()
  const result = work(spent < slices.page ? start + slices.page - spent : undefined)
  spent += performance.now() - start
  return result
}
