<script setup lang="ts">
import { watchEffect } from 'vue'
import { languages, settings } from './settings'

watchEffect(() => {
  const root = document.documentElement
  root.dataset.wnTheme = settings.theme
  root.lang = settings.language
  root.dir = settings.language === 'ar' ? 'rtl' : 'ltr'
})
</script>

<template>
  <div class="settings">
    <label>
      Theme
      <select v-model="settings.theme" class="wn-input">
        <option value="system">System</option>
        <option value="light">Light</option>
        <option value="dark">Dark</option>
      </select>
    </label>
    <label>
      Language
      <select v-model="settings.language" class="wn-input">
        <option v-for="({ name }, tag) in languages" :key="tag" :value="tag" :lang="tag">{{ name }}</option>
      </select>
    </label>
    <label>
      Density
      <select v-model="settings.density" class="wn-input">
        <option :value="undefined">Default</option>
        <option value="comfortable">Comfortable</option>
        <option value="cosy">Cosy</option>
        <option value="compact">Compact</option>
      </select>
    </label>
  </div>
</template>
