export default defineNuxtConfig({
  compatibilityDate: '2025-07-15',
  telemetry: false,
  devtools: { enabled: false },
  sourcemap: false,
  // A production build then reports every mismatch, those of attributes included.
  debug: { hydration: true },
  app: { head: { link: [{ rel: 'icon', href: '/icon.svg' }] } },
  typescript: { tsConfig: { include: ['../type-tests'] }, nodeTsConfig: { include: ['../base/*.ts'] } },
})
