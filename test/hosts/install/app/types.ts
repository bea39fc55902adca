// A type that fails to resolve becomes `any` in silence, so each package also gets a wrong use.
import {createStream, parse} from '@dripmark/core'
import {mount} from '@dripmark/dom'
import {katex} from '@dripmark/plugins/katex'
import {useMarkdownStream} from '@dripmark/react'
import {toHtml} from '@dripmark/render'
import {toText} from '@dripmark/render/plain'
import {connect} from '@dripmark/server/client'
import {Markdown} from '@dripmark/svelte'
import {toAnsi} from '@dripmark/terminal'
import {useMarkdownStream as useInVue} from '@dripmark/vue'
import type {ComponentProps} from 'svelte'

toHtml(parse('$x$'), {plugins: [katex()]})
mount(document.body, connect('/chat'))
export const props: ComponentProps<typeof Markdown> = {text: 'a', dialect: 'gfm'}

// @ts-expect-error There is no such dialect.
createStream({dialect: 'wiki'})
// @ts-expect-error A source is not a string.
mount(document.body, 'text')
// @ts-expect-error A plugin is not a number.
export const plugin: number = katex()
// @ts-expect-error A block is not a number.
toHtml([1])
// @ts-expect-error A width is a number.
toAnsi('a', {width: 'wide'})
// @ts-expect-error A choice is a boolean or a function.
toText('a', {code: 'skip'})
// @ts-expect-error Blocks are not text.
export const text: string = connect('/chat').blocks
// @ts-expect-error There is no such dialect.
useMarkdownStream(null, {dialect: 'wiki'})
// @ts-expect-error There is no such dialect.
useInVue(null, {dialect: 'wiki'})
// @ts-expect-error There is no such dialect.
export const wrong: ComponentProps<typeof Markdown> = {text: 'a', dialect: 'wiki'}
