<script setup lang="ts">
import type { Component } from 'vue';
import type { Text } from '@shared/messages/text';
import { t } from '@/core/language';

const {
  icon = undefined,
  kind = undefined,
  pressed = undefined,
} = defineProps<{
  label: Text | string;
  icon?: Component;
  /** The label becomes the tooltip and the accessible name. */
  iconOnly?: boolean;
  kind?: 'primary' | 'plain' | 'quiet';
  /** Makes it a toggle. */
  pressed?: boolean;
}>();
</script>

<template>
  <button
    type="button"
    :class="['ui-button', kind ?? (iconOnly ? 'quiet' : 'plain'), { square: iconOnly }]"
    :title="iconOnly ? t(label) : undefined"
    :aria-label="iconOnly ? t(label) : undefined"
    :aria-pressed="pressed"
  >
    <component :is="icon" v-if="icon" :size="15" aria-hidden="true" />
    <span v-if="!iconOnly">{{ t(label) }}</span>
  </button>
</template>

<style scoped>
.ui-button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 6px;
  height: var(--control);
  padding: 0 10px;
  border: 1px solid transparent;
  border-radius: var(--radius);
  color: var(--text);
  font-weight: 500;
  white-space: nowrap;
}

.square {
  width: var(--control);
  padding: 0;
  color: var(--muted);
}

.plain {
  border-color: var(--border-strong);
  background: var(--raised);
}

.ui-button:enabled:hover {
  background: var(--hover);
  color: var(--text);
}

.ui-button.primary,
.ui-button.primary:enabled:hover {
  background: var(--accent);
  color: var(--on-accent);
  outline-offset: 1px;
}

.primary:enabled:hover {
  filter: brightness(1.08);
}

.ui-button[aria-pressed='true'] {
  border-color: var(--accent);
  background: var(--accent-soft);
  color: var(--accent);
}

.ui-button:disabled {
  opacity: 0.45;
}
</style>
