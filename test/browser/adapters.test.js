// The one suite that every adapter must pass.
import {calm} from './suite/calm.js'
import {cards} from './suite/cards.js'
import {components} from './suite/components.js'
import {layout} from './suite/layout.js'
import {lazy} from './suite/lazy.js'
import {lifecycle} from './suite/lifecycle.js'
import {output} from './suite/output.js'
import {plugins} from './suite/plugins.js'
import {props} from './suite/props.js'
import {root} from './suite/root.js'
import {safety} from './suite/safety.js'
import {server} from './suite/server.js'
import {eachAdapter} from './session.js'

eachAdapter((session) => {
  for (const part of [
    output,
    calm,
    layout,
    components,
    props,
    cards,
    root,
    plugins,
    safety,
    lifecycle,
    lazy,
    server
  ])
    part(session)
})
