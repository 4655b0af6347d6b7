import { createPinia } from 'pinia'
import { createApp } from 'vue'
import Winnow from 'vue-winnow'
import 'vue-winnow/style.css'
import './shell/playground.css'
import PlaygroundApp from './shell/PlaygroundApp.vue'
import { winnowOptions } from './shell/settings'

createApp(PlaygroundApp).use(createPinia()).use(Winnow, winnowOptions).mount('#app')
