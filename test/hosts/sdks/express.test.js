import {toSseResponse} from '@dripmark/server'
import {connect} from '@dripmark/server/client'
import {writeResponse} from '@dripmark/server/node'
import compression from 'compression'
import express from 'express'
import {expect, test} from 'vitest'
import {listen} from '../../server/http.js'
import {soon} from './mock.js'

test.each([{}, {'cache-control': 'no-store'}])(
  'compression holds nothing back (%j)',
  async (headers) => {
    const endless = new ReadableStream({start: (controller) => controller.enqueue('# Hi\n\nMore ')})
    const app = express()
      .use(compression())
      .post('/', (_, response) => writeResponse(toSseResponse(endless, {headers}), response))
    const message = connect(await listen(app), {
      method: 'POST',
      headers: {'accept-encoding': 'gzip'}
    })
    await soon(() => expect(message.blocks[0]?.committed).toBe(true))
    message.close()
  }
)
