// Runs in a Web Worker.
import {createStream} from '@dripmark/core/worker'

const stream = createStream()
onmessage = ({data}) => postMessage(stream.feedChunk(data))
