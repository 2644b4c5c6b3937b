<script setup lang="ts">
import { X } from '@lucide/vue';
import { useId, useTemplateRef, watch } from 'vue';
import type { Text } from '@shared/messages/text';
import { uiSays } from '@shared/messages/ui';
import { t } from '@/core/language';
import UiButton from './UiButton.vue';

const { width = 460 } = defineProps<{ title: Text | string; width?: number }>();
const open = defineModel<boolean>('open', { required: true });
const dialog = useTemplateRef('dialog');
const titleId = useId();

function show(element: HTMLDialogElement): void {
  element.showModal();
  // A dialog gives the focus to its first control, which among radio buttons need not be the chosen one.
  const group = document.activeElement?.closest('[role=radiogroup]');
  group?.querySelector<HTMLElement>(':checked')?.focus();
}

watch(
  [open, dialog],
  ([wanted, element]) => {
    if (!wanted) element?.close();
    else if (element && !element.open) show(element);
  },
  { flush: 'post' },
);
</script>

<template>
  <dialog
    ref="dialog"
    :aria-labelledby="titleId"
    :style="{ width: `${width}px` }"
    @close="open = dialog?.open ?? false"
  >
    <template v-if="open">
      <h2 :id="titleId">{{ t(title) }}</h2>
      <div class="body"><slot /></div>
      <div v-if="$slots.actions" class="actions"><slot name="actions" /></div>
      <UiButton class="close" :label="uiSays.close()" :icon="X" icon-only @click="open = false" />
    </template>
  </dialog>
</template>

<style scoped>
dialog {
  max-height: 88vh;
  padding: 0;
  border: 1px solid var(--border);
  border-radius: 10px;
  background: var(--surface);
  box-shadow: var(--shadow);
  color: var(--text);
}

dialog[open] {
  display: flex;
  flex-direction: column;
}

/* A backdrop inherits no tokens before Chromium 122. */
dialog::backdrop {
  background: rgb(10 14 22 / 45%);
}

h2 {
  padding: 16px 48px 8px 20px;
  font-size: 15px;
  overflow-wrap: anywhere;
}

.body {
  display: flex;
  flex-direction: column;
  gap: 12px;
  padding: 4px 20px 18px;
  overflow: auto;
}

.actions {
  display: flex;
  flex-wrap: wrap;
  justify-content: flex-end;
  gap: 8px;
  padding: 0 20px 16px;
}

.close {
  position: absolute;
  top: 13px;
  right: 12px;
}
</style>
