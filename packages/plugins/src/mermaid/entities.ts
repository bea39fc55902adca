// Without HTML labels, Mermaid before 13 draws `#quot;` as `&quot;`, and may even wrap a line inside it.

const decode = (name: string) =>
  new DOMParser().parseFromString(`<p>&${name};`, 'text/html').body.textContent

/** Characters for private use, one for each entity, so that a label is measured as it will show. */
const first = 0xf700
const standIn = /[\uf700-\uf7ff]/g

/** The text to draw, and what then puts the entities' characters into the drawing. */
export function holdEntities(source: string) {
  const names: string[] = []
  // After a colon, or if it is all hexadecimal, it may be a colour. Such entities are only decoded afterwards.
  const text = source.replace(/(?<!:)#(?![\da-f]+;)([a-z]\w*);/gi, (entity, name: string) => {
    if (!names.includes(name) && names.length < 256) names.push(name)
    return names.includes(name) ? String.fromCharCode(first + names.indexOf(name)) : entity
  })

  function restore(svg: SVGSVGElement) {
    for (const element of svg.querySelectorAll(':not(style)')) {
      for (const node of element.childNodes) {
        if (!(node instanceof Text)) continue
        node.data = node.data
          .replace(/&(?:amp;(?=#?\w+;))?(#?\w+);/g, (_, name: string) => decode(name))
          .replace(standIn, (found) => {
            const name = names[found.charCodeAt(0) - first]
            return name ? decode(name) : found
          })
      }
    }
  }

  return {text, restore}
}
