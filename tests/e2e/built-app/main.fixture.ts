import { createApp } from 'vue'
import Winnow from 'vue-winnow'
import 'vue-winnow/style.css'
import BuiltApp from './BuiltApp.fixture.vue'

createApp(BuiltApp).use(Winnow).mount('#app')
