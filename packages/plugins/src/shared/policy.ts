// A content security policy without `style-src 'unsafe-inline'` refuses `<style>` elements and
// `style` attributes, which drawing libraries write. It allows the same CSS through the CSSOM.

/** Applies the `style` attributes in a tree that the policy has refused. */
export function applyStyleAttributes(root: SVGElement) {
  for (const element of [root, ...root.querySelectorAll<SVGElement>('[style]')]) {
    const css = element.getAttribute('style')
    if (css && element.style?.length === 0) element.style.cssText = css
  }
}

/** The CSS of the `<style>` elements that the policy has refused. `root` must be in the page. */
export function takeRefusedSheets(root: Element): string {
  const refused = [...root.querySelectorAll('style')].filter((style) => !style.sheet)
  for (const style of refused) style.remove()
  return refused.map((style) => style.textContent).join('\n')
}

/** Adds a sheet to the document or shadow tree that holds `node`. Returns what removes it. */
export function adoptSheet(node: Node, css: string): () => void {
  const root = node.getRootNode() as Document | ShadowRoot
  if (!css || !root.adoptedStyleSheets) return () => {}
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(css)
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet]
  return () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet)
  }
}

/** Whether Trusted Types refuse HTML from a string: they are required, with no default policy. */
export function refusesMarkup(): boolean {
  try {
    document.createElement('template').innerHTML = '<b></b>'
    return false
  } catch {
    return true
  }
}
