// Every plugin, in every adapter.
import {withPlugins} from './session.js'
import {access} from './suite/access.js'
import {bars} from './suite/bars.js'
import {citations} from './suite/citations.js'
import {controls} from './suite/controls.js'
import {drawing} from './suite/drawing.js'
import {hydration} from './suite/hydration.js'
import {motion} from './suite/motion.js'
import {selection} from './suite/selection.js'

// Hydration comes first: it has to work before any library has loaded.
withPlugins((session) => {
  for (const part of [hydration, drawing, controls, bars, citations, selection, motion, access])
    part(session)
})
