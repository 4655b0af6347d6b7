<script setup lang="ts">
import PropControl from './PropControl.vue'
import { fieldsOf, type Settings } from './use-controls'

defineProps<{ of: Settings; title?: string }>()
</script>

<template>
  <h3 v-if="title" class="story-heading">{{ title }}</h3>
  <PropControl v-for="field in fieldsOf(of)" :key="field.name" v-model="field.setting.value" :field />
</template>
