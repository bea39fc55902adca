// Installs the workspace and builds every package.
import {assemble} from './assemble.js'
import {install} from './pnpm.js'
import {runAll} from './workspace.js'

install()
await runAll('build')
assemble()
