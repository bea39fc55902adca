import {createApp} from 'vue'
import App from './App.vue'

export const start = (main) => createApp(App).mount(main)
