import DefaultTheme from 'vitepress/theme'
import 'vue-winnow/style.css'
import LiveExample from './LiveExample.vue'
import './site.css'

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.component('LiveExample', LiveExample)
  },
}
