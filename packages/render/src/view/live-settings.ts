// Options arrive anew on each render of the app, often as fresh arrays and closures. This tells
// what really changed, so that inline options cost nothing.
import {warnOfForeignProps} from '../base/foreign-props'
import {check, resolveOptions, uniquePrefix, type Settings, type Task} from '../base/options'
import {alike, sameItems} from '../base/same'
import {readCards} from '../frames/cards'
import type {ViewOptions} from '../base/view-options'

type Decider = (...input: never[]) => unknown
const deciders = ['urlTransform', 'allowImages'] as const
const filters = [
  'allowedElements',
  'disallowedElements',
  'unwrapDisallowed',
  'allowSchemes',
  'linkTarget'
] as const

export class LiveSettings {
  /** One object for good, so that renderers read the latest values. */
  readonly settings = {} as Settings
  options: ViewOptions & {components?: Partial<Record<'img' | 'pre' | 'code' | '$card', unknown>>} =
    {}
  private prefix?: string
  /** The answers that the user's functions gave. A new closure that agrees changes nothing. */
  private readonly answers = new Map<string, [name: (typeof deciders)[number], never[], unknown]>()

  constructor(private readonly onError: (error: unknown) => void) {}

  /** Tells what must be done again: everything, the safety checks, or nothing. */
  set(options: LiveSettings['options']): 'all' | 'checks' | undefined {
    const {settings, options: old} = this
    const next = resolveOptions(options, () => (this.prefix ??= uniquePrefix()))
    const {schedule} = options
    check(!schedule || schedule === 'frame' || schedule === 'sync', 'schedule', "'frame' or 'sync'")
    check(typeof (options.lazy ?? false) === 'boolean', 'lazy', 'a boolean')
    check(!options.cards || options.components?.$card, 'cards', 'used with the component `$card`')
    if (typeof options.cards !== 'function') readCards(options.cards)
    check(typeof (options.onTaskToggle ?? check) === 'function', 'onTaskToggle', 'a function')
    warnOfForeignProps(options)
    this.options = options
    settings.latest = next.plugins

    const samePlugins =
      settings.plugins &&
      sameItems(settings.plugins, next.plugins, (left, right) =>
        alike([left.name, left.options], [right.name, right.options])
      )
    const differs = (...names: (keyof ViewOptions)[]) =>
      names.some((name) => !alike(old[name], options[name]))
    const keepsCode = !!(options.components?.code ?? options.components?.pre)
    const all =
      keepsCode !== settings.keepsCode ||
      !samePlugins ||
      !old.onTaskToggle !== !options.onTaskToggle ||
      differs('breaks', 'idPrefix', 'labels')
    const checks =
      differs(...filters, ...deciders) ||
      (deciders.some((name) => old[name] !== options[name]) && !this.answersHold())
    if (!all && !checks) return

    this.answers.clear()
    Object.assign(settings, {
      inView: true,
      keepsCode,
      breaks: next.breaks,
      idPrefix: next.idPrefix,
      label: next.label,
      plugins: samePlugins ? settings.plugins : next.plugins,
      ...Object.fromEntries(filters.map((name) => [name, next[name]])),
      urlTransform: this.recorded('urlTransform'),
      allowImages: this.recorded('allowImages'),
      onTask: options.onTaskToggle && ((task: Task) => this.options.onTaskToggle?.(task)),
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
