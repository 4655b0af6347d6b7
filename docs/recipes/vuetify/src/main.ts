import { createApp } from 'vue'
import { createVuetify } from 'vuetify'
import 'vuetify/styles'
import 'vue-winnow/style.css'
import './winnow.css'
import App from './App.vue'

createApp(App).use(createVuetify()).mount('#app')
