import { createPinia } from 'pinia'
import { createApp } from 'vue'
import 'vue-winnow/style.css'
import App from './App.vue'

createApp(App).use(createPinia()).mount('#app')
