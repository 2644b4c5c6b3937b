<script setup lang="ts">
import type { Component } from 'vue';
import type { Text } from '@shared/messages/text';
import { t } from '@/core/language';

const { icon = undefined, text = undefined } = defineProps<{
  icon?: Component;
  title: Text | string;
  /** How to fill the panel. */
  text?: Text | string;
}>();
</script>

<template>
  <div class="empty">
    <component :is="icon" v-if="icon" class="muted" :size="28" :stroke-width="1.5" aria-hidden="true" />
    <p class="title">{{ t(title) }}</p>
    <p v-if="text" class="muted">{{ t(text) }}</p>
    <div v-if="$slots.default" class="row"><slot /></div>
  </div>
</template>

<style scoped>
.empty {
  display: flex;
  flex: 1;
  flex-direction: column;
  align-items: center;
  justify-content: center;
  gap: 6px;
  padding: 16px;
  text-align: center;
}

p {
  max-width: 62ch;
  overflow-wrap: anywhere;
  text-wrap: balance;
}

.title {
  font-size: 14px;
  font-weight: 600;
}

.row {
  margin-top: 6px;
}
</style>
