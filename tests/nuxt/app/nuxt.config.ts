export default defineNuxtConfig({
  modules: ['vue-winnow/nuxt'],
  extends: ['./base'],
})
