// Options arrive anew on each render of the app, often as fresh arrays and closures. This tells
// what really changed, so that inline options cost nothing.
import {check, resolveOptions, uniquePrefix, type Settings} from '../options'
import {alike, sameItems} from '../same'
import type {ViewOptions} from './types'

type Decider = (...input: never[]) => unknown
const deciders = ['urlTransform', 'allowImages'] as const

export class LiveSettings {
  /** One object for good, so that renderers read the latest values. */
  readonly settings = {clicked: new Set<string>()} as Settings & {clicked: Set<string>}
  options: ViewOptions = {}
  private readonly prefix = uniquePrefix()
  /** The answers that the user's functions gave. A new closure that agrees changes nothing. */
  private readonly answers = new Map<string, [name: (typeof deciders)[number], never[], unknown]>()

  constructor(private readonly onError: (error: unknown) => void) {}

  /** Tells what must be done again: everything, the safety checks, or nothing. */
  set(options: ViewOptions): 'all' | 'checks' | undefined {
    const {settings, options: old} = this
    const next = resolveOptions({...options, idPrefix: options.idPrefix ?? this.prefix})
    const {schedule} = options
    check(!schedule || schedule === 'frame' || schedule === 'sync', 'schedule', "'frame' or 'sync'")
    this.options = options
    settings.latest = next.plugins

    const samePlugins =
      settings.plugins &&
      sameItems(settings.plugins, next.plugins, (left, right) =>
        alike([left.name, left.options], [right.name, right.options])
      )
    const differs = (...names: (keyof ViewOptions)[]) =>
      names.some((name) => !alike(old[name], options[name]))
    const all = !samePlugins || differs('breaks', 'idPrefix', 'labels')
    const checks =
      differs('allowedElements', 'disallowedElements', 'unwrapDisallowed', ...deciders) ||
      (deciders.some((name) => old[name] !== options[name]) && !this.answersHold())
    if (!all && !checks) return

    this.answers.clear()
    Object.assign(settings, {
      breaks: next.breaks,
      idPrefix: next.idPrefix,
      label: next.label,
      plugins: samePlugins ? settings.plugins : next.plugins,
      allowedElements: next.allowedElements,
      disallowedElements: next.disallowedElements,
      unwrapDisallowed: next.unwrapDisallowed,
      urlTransform: this.recorded('urlTransform'),
      allowImages: this.recorded('allowImages'),
      onError: this.onError
    })
    return all ? 'all' : 'checks'
  }

  private recorded(name: (typeof deciders)[number]) {
    if (typeof this.options[name] !== 'function') return this.options[name]
    return (...input: never[]) => {
      const answer = (this.options[name] as Decider)(...input)
      this.answers.set([name, input[0], input[1]].join(), [name, input, answer])
      return answer
    }
  }

  private answersHold(): boolean {
    try {
      return [...this.answers.values()].every(
        ([name, input, answer]) => (this.options[name] as Decider)(...input) === answer
      )
    } catch {
      // The checks meet the error again, where it costs one block.
      return false
    }
  }
}
