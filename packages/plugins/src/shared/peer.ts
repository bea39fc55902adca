// The ranges of optional peers are all `*`, since npm refuses a whole package over a single one that
// does not fit. So each plugin checks the version that it is given.
import {DripmarkError} from '@dripmark/core/diffs'

export const isPeerError = (error: unknown) =>
  error instanceof DripmarkError && /^(?:missing|unsupported)-peer$/.test(error.code)

/** Loads an optional peer once. A failure is not kept: it may have been the network's. */
export function peer<Library>(name: string, load: () => Promise<Library>): () => Promise<Library> {
  let loading: Promise<Library> | undefined
  return () =>
    (loading ??= load().catch((cause: unknown) => {
      loading = undefined
      if (isPeerError(cause)) throw cause
      const message = `The package "${name}" did not load. Install it: npm install ${name}`
      throw new DripmarkError('missing-peer', message, {cause})
    }))
}

/** For a library that does not tell its version, `found` is left out. */
export function unsupported(name: string, least: string, found = 'an older one'): DripmarkError {
  const problem = `The package "${name}" must be version ${least} or later, but ${found} is installed.`
  return new DripmarkError('unsupported-peer', `${problem} Update it: npm install ${name}@latest`)
}

export function requireVersion(name: string, least: string, found: string | undefined) {
  const parts = found?.split('.') ?? []
  const gaps = least.split('.').map((part, index) => parseInt(parts[index] ?? '0') - Number(part))
  if ((gaps.find(Boolean) ?? 0) < 0) throw unsupported(name, least, found)
}
