import { reactive } from 'vue'
import type { DisplayDensity, WinnowOptions } from 'vue-winnow'
import { ar, de, en, es, fr, ja, pt, zh } from 'vue-winnow/locale'

export const languages = {
  en: { name: 'English', messages: en },
  pt: { name: 'Português', messages: pt },
  es: { name: 'Español', messages: es },
  de: { name: 'Deutsch', messages: de },
  fr: { name: 'Français', messages: fr },
  ja: { name: '日本語', messages: ja },
  zh: { name: '中文', messages: zh },
  ar: { name: 'العربية', messages: ar },
}

export const settings = reactive({
  theme: 'system',
  language: 'en' as keyof typeof languages,
  density: undefined as DisplayDensity | undefined,
  // A wide window has room for the code from the start.
  showsCode: innerWidth >= 1700,
})

export const winnowOptions: WinnowOptions = {
  // English keeps the browser's own formats.
  locale: () => (settings.language === 'en' ? undefined : settings.language),
  messages: () => languages[settings.language].messages,
  displayDensity: () => settings.density,
}
