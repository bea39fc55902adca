import type {Formula, Plugin, PluginContext} from '@dripmark/render'
import type {Element} from 'hast'
import {failedBlock, failedSpan, reasonOf} from '../shared/failure'
import {codeBlock, h, named} from '../shared/hast'
import {checkOptions, strings} from '../shared/options'
import {isPeerError} from '../shared/peer'
import {adopt, fingerprint} from './adopt'
import {needsDisplay, typeset, type KatexOptions, type Library} from './typeset'

/** KaTeX, or else the way to it. */
export type Supply = () => Library | (() => Promise<unknown>)

export function createKatex(supply: Supply, options: KatexOptions): Plugin {
  checkOptions('katex', options, {
    macros: strings,
    output: [
      (value) => value === 'htmlAndMathml' || value === 'mathml',
      "'htmlAndMathml' or 'mathml'"
    ]
  })
  const variants = [false, true].map((display) => fingerprint([display, options]))

  function math({tex, display, cutOff}: Formula, context: PluginContext): Element | undefined {
    const variant = variants[Number(display)]! + (cutOff ? '-cut' : '')
    const ownLine = display || needsDisplay(tex)
    const wrap = (child: Element) =>
      h(
        display ? 'div' : 'span',
        {
          ...named('math'),
          dir: 'ltr',
          dataTex: tex,
          dataVariant: variant,
          ...(ownLine && {dataDisplay: ''}),
          // It may be wider than a phone, and then the keyboard has to reach it to scroll it.
          ...((ownLine || tex.length > 60) && {tabIndex: 0})
        },
        [child]
      )
    const failed = (error: unknown) =>
      wrap(display ? failedBlock(tex, 'tex', reasonOf(error)) : failedSpan(tex, reasonOf(error)))

    const library = supply()
    if (typeof library !== 'function') {
      try {
        return wrap(typeset(library, {tex, display: ownLine, cutOff}, options))
      } catch (error) {
        if (isPeerError(error)) context.onError(error)
        // The reader stopped it, so it is nobody's mistake.
        if (cutOff) return wrap(display ? codeBlock('tex', [tex]) : h('code', {}, [tex]))
        return failed(error)
      }
    }

    // The state is the error, if loading failed.
    if (context.state) return withoutVariant(failed(context.state))
    const adopted = context.live && adopt(tex, variant)
    if (adopted) return adopted
    context.refresh(library().catch((error: unknown) => context.onError((context.state = error))))
    if (!context.live) return
    const placeholder = h('code', {className: ['math-pending']})
    return display ? h('pre', {dir: 'ltr'}, [placeholder]) : placeholder
  }

  return {
    name: 'katex',
    options,
    math,
    fences: {
      math: ({code, closed, cutOff}, context) =>
        closed
          ? math({tex: code, display: true, cutOff}, context)
          : h('pre', {dir: 'ltr'}, [h('code', {className: ['math-pending']})])
    }
  }
}

/** Keeps a later formula from adopting this one, so that it tries to load KaTeX again. */
function withoutVariant(element: Element): Element {
  delete element.properties.dataVariant
  return element
}
