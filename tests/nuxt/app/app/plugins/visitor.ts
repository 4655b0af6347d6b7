export default defineNuxtPlugin(() => {
  const locale = useCookie('locale').value
  if (locale) useNuxtApp().$winnow.locale = locale
})
