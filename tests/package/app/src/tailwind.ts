import { createApp } from 'vue'
import Winnow from 'vue-winnow'
import './tailwind.css'
import TailwindApp from './TailwindApp.vue'

createApp(TailwindApp)
  .use(Winnow, { locale: 'de-DE', messages: { gridFilterClose: 'Fertig' } })
  .mount('#app')
