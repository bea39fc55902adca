import {hydrate as hydrateApp, mount, unmount} from 'svelte'
import App from './App.svelte'
import Broken from './Broken.svelte'
import Probe from './Probe.svelte'
import Spreading from './Spreading.svelte'
import Streamed from './Streamed.svelte'

export {default as tagComponent} from './Tag.svelte'

function start(create, component, target, initial) {
  let given = $state.raw(initial)
  const props = {
    get given() {
      return given
    }
  }
  const app = create(component, {target, props})
  return {update: (next) => (given = next), unmount: () => unmount(app)}
}

export const render = (host, props) => start(mount, App, host, props)
export const hydrate = (host, props) => start(hydrateApp, App, host, props)
export const renderStream = (host, props) => start(mount, Streamed, host, props)

export const components = () => ({
  a: Probe,
  'language-probe': Probe,
  'side-note': Probe,
  $card: Probe,
  em: Broken
})

export const spreadingComponents = () => ({
  code: Spreading,
  inlineCode: Spreading,
  a: Spreading,
  details: Spreading
})
