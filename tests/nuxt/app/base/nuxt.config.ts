export default defineNuxtConfig({
  compatibilityDate: '2025-07-15',
  telemetry: false,
  devtools: { enabled: false },
  sourcemap: false,
  // A production build then reports every mismatch, those of attributes included.
  debug: { hydration: true },
  // With it, Nuxt 4.4.5 cannot prerender `/` in any app: unstorage 1.17.6 refuses that key for the payload.
  experimental: { payloadExtraction: false },
  app: { head: { link: [{ rel: 'icon', href: '/icon.svg' }] } },
  typescript: { tsConfig: { include: ['../type-tests'] }, nodeTsConfig: { include: ['../base/*.ts'] } },
})
