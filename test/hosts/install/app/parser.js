// Runs in a Web Worker.
import {createStream} from '@dripmark/core'

const stream = createStream()
onmessage = ({data}) => postMessage(stream.feedChunk(data))
