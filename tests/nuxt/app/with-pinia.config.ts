import { en } from 'vue-winnow/locale'

export default defineNuxtConfig({
  modules: ['vue-winnow/nuxt', '@pinia/nuxt'],
  extends: ['./base'],
  winnow: {
    locale: 'fr-FR',
    timeZone: 'Asia/Tokyo',
    displayDensity: 'compact',
    messages: { ...en, gridFilter: 'Filtrer' },
  },
})
