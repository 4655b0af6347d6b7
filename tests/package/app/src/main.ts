import { createPinia } from 'pinia'
import { createApp } from 'vue'
import Winnow from 'vue-winnow'
import 'vue-winnow/style.css'
import PlanetsApp from './PlanetsApp.vue'

const app = createApp(PlanetsApp).use(Winnow, { locale: 'de-DE', messages: { gridFilterClose: 'Fertig' } })
if (location.search === '?pinia') app.use(createPinia())
app.mount('#app')
