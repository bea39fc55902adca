// A colour is a name from this list or a hex value, so the text writes no CSS of its own.
const names = `aliceblue antiquewhite aqua aquamarine azure beige bisque black blanchedalmond blue
blueviolet brown burlywood cadetblue chartreuse chocolate coral cornflowerblue cornsilk crimson cyan
darkblue darkcyan darkgoldenrod darkgray darkgreen darkkhaki darkmagenta darkolivegreen darkorange
darkorchid darkred darksalmon darkseagreen darkslateblue darkslategray darkturquoise darkviolet
deeppink deepskyblue dimgray dodgerblue firebrick floralwhite forestgreen fuchsia gainsboro
ghostwhite gold goldenrod gray green greenyellow honeydew hotpink indianred indigo ivory khaki
lavender lavenderblush lawngreen lemonchiffon lightblue lightcoral lightcyan lightgoldenrodyellow
lightgray lightgreen lightpink lightsalmon lightseagreen lightskyblue lightslategray lightsteelblue
lightyellow lime limegreen linen magenta maroon mediumaquamarine mediumblue mediumorchid mediumpurple
mediumseagreen mediumslateblue mediumspringgreen mediumturquoise mediumvioletred midnightblue
mintcream mistyrose moccasin navajowhite navy oldlace olive olivedrab orange orangered orchid
palegoldenrod palegreen paleturquoise palevioletred papayawhip peachpuff peru pink plum powderblue
purple rebeccapurple red rosybrown royalblue saddlebrown salmon sandybrown seagreen seashell sienna
silver skyblue slateblue slategray snow springgreen steelblue tan teal thistle tomato turquoise violet
wheat white whitesmoke yellow yellowgreen`

/** The commonest of xcolor's `dvipsnames` that CSS lacks. */
const nearest: Record<string, string> = {
  brickred: 'firebrick',
  burntorange: 'darkorange',
  navyblue: 'navy',
  olivegreen: 'darkolivegreen',
  redorange: 'orangered'
}

let known: Set<string> | undefined

/** The CSS for xcolor's `[model]{value}`, as in `{red}`, `{red!30}` or `[HTML]{C00000}`. */
export function colorOf(value: string, model = ''): string | undefined {
  const [, base = '', share] = /^([#\w]+)(?:!(100|\d\d?))?$/.exec(value.trim().toLowerCase()) ?? []
  if (model && model.toUpperCase() !== 'HTML') return
  const name = Object.hasOwn(nearest, base) ? nearest[base]! : base.replace('grey', 'gray')
  const isHex = /^(?:#[\da-f]{3}|#?[\da-f]{6})$/.test(base)
  if (!isHex && !(known ??= new Set(names.split(/\s/))).has(name)) return
  const color = isHex ? base.replace(/^#?/, '#') : name
  return share ? `color-mix(in srgb,${color} ${share}%,white)` : color
}
