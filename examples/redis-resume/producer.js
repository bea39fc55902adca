// Saves a provider's stream from stdin: curl -N … | node producer.js <id>
import {readModelStream} from '@dripmark/server'
import {save} from './store.js'

const [id] = process.argv.slice(2)
if (!id) throw new Error('Name the message: node producer.js <id>')
// The heartbeat vouches only for this process, so a provider that hangs needs a limit of its own.
await save(id, readModelStream(process.stdin, {include: ['citation'], idleTimeout: 600_000}))
