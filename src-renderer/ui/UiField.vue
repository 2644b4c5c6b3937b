<script setup lang="ts">
import type { Text } from '@shared/messages/text';
import { t } from '@/core/language';

const { hint = undefined, error = undefined } = defineProps<{
  label: Text | string;
  hint?: Text | string;
  error?: Text | string;
  inline?: boolean;
}>();

/** The control carries its own accessible name, so the caption only has to lead the pointer to it. */
function focusControl(event: Event): void {
  const field = (event.currentTarget as HTMLElement).parentElement;
  field?.querySelector<HTMLElement>('input:not([type=radio]), input:checked, select, textarea')?.focus();
}
</script>

<template>
  <div :class="['field', { inline }]">
    <span class="caption" @click="focusControl">{{ t(label) }}</span>
    <slot />
    <span v-if="error" class="note error" role="alert">{{ t(error) }}</span>
    <span v-else-if="hint" class="note">{{ t(hint) }}</span>
  </div>
</template>

<style scoped>
.field {
  display: flex;
  flex-direction: column;
  gap: 3px;
  min-width: 0;
}

.inline {
  flex-direction: row;
  align-items: center;
  gap: 6px;
}

.caption,
.note {
  color: var(--muted);
  font-size: 12px;
}

.caption {
  font-weight: 500;
  white-space: nowrap;
  user-select: none;
}

.error {
  color: var(--error);
}
</style>
