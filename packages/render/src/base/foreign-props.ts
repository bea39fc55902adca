// Props of other renderers that would be ignored in silence. A production build drops all of this.
declare const process: {env: {NODE_ENV?: string}}

const unified =
  '`plugins={[unifiedPlugins({remarkPlugins, rehypePlugins})]}` from @dripmark/render/unified, or @dripmark/react/compat'
const plugin = (name: string) => `\`plugins={[${name}()]}\` from @dripmark/plugins/${name}`

const ours = (): Record<string, string> => ({
  content: '`text`',
  markdown: '`text`',
  children: '`text`',
  remarkPlugins: unified,
  rehypePlugins: unified,
  remarkRehypeOptions: '`labels` and `idPrefix`',
  allowElement: '`allowedElements` or `disallowedElements`',
  skipHtml: '@dripmark/react/compat',
  renderers: '`components`',
  overrides: '`components`',
  isAnimating: '`streaming`',
  isStreaming: '`streaming`',
  mode: '`streaming`',
  caret: '`streaming`',
  parseIncompleteMarkdown: '`streaming`',
  allowedTags: '`tags`',
  literalTagContent: '`rawTags`',
  allowedImagePrefixes: '`allowImages`',
  allowedLinkPrefixes: '`urlTransform`',
  translations: '`labels`',
  animated: plugin('fade'),
  shikiTheme: plugin('shiki'),
  mermaid: plugin('mermaid'),
  controls: plugin('controls'),
  lineNumbers: plugin('controls'),
  linkSafety: plugin('controls'),
  icons: plugin('controls')
})

const told = /* @__PURE__ */ new Set<string>()

function warn(props: object) {
  const advice = ours()
  for (const [given, value] of Object.entries(props)) {
    // A Vue template writes `is-animating`.
    const name = given.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())
    if (value === undefined || !Object.hasOwn(advice, name) || told.has(name)) continue
    // React's children are the text. A slot or a snippet is a function, whose text cannot be read.
    if (name === 'children' && typeof value !== 'function') continue
    told.add(name)
    console.warn(`Dripmark ignores \`${name}\`. Use ${advice[name]}.`)
  }
}

/** In development, warns once of each. */
export function warnOfForeignProps(props: object) {
  try {
    if (process.env.NODE_ENV !== 'production') warn(props)
  } catch {
    // A page with no bundler has no `process`.
  }
}
