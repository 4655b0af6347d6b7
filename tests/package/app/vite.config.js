import tailwind from '@tailwindcss/vite'
import vue from '@vitejs/plugin-vue'

const policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'"

export default {
  plugins: [vue(), tailwind()],
  build: { rollupOptions: { input: ['index.html', 'tailwind.html'] } },
  preview: { headers: { 'Content-Security-Policy': policy } },
}
