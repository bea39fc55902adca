import {mount} from 'svelte'
import App from './App.svelte'

export const start = (target) => mount(App, {target})
