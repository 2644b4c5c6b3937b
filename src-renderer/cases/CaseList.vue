<script setup lang="ts">
import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, useId, useTemplateRef, watch } from 'vue';
import type { Text } from '@shared/messages/text';
import { copyText } from '@/core/files';
import { t } from '@/core/language';
import StatusIcon from '@/ui/StatusIcon.vue';
import type { CaseRow } from './rows';

const { rows, selected = undefined } = defineProps<{ label: Text; rows: CaseRow[]; selected?: string }>();
const emit = defineEmits<{ select: [name: string] }>();

const ROW = 24;
const id = useId();
const list = useTemplateRef('list');
const position = computed(() => rows.findIndex(({ name }) => name === selected));
const virtualizer = useVirtualizer(
  computed(() => ({
    count: rows.length,
    getScrollElement: () => list.value,
    estimateSize: () => ROW,
    overscan: 8,
  })),
);
const visible = computed(() =>
  virtualizer.value.getVirtualItems().filter(({ index }) => index < rows.length),
);
const activeId = computed(() =>
  visible.value.some(({ index }) => index === position.value) ? `${id}-${position.value}` : undefined,
);

watch(position, (index) => index >= 0 && virtualizer.value.scrollToIndex(index), { flush: 'post' });

function onKey(event: KeyboardEvent): void {
  const moves: Record<string, number> = {
    ArrowDown: 1,
    ArrowUp: -1,
    PageDown: 10,
    PageUp: -10,
    End: Infinity,
    Home: -Infinity,
    Enter: 0,
    ' ': 0,
  };
  if (!(event.key in moves) || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  emit('select', rows[Math.min(Math.max(position.value + moves[event.key], 0), rows.length - 1)].name);
}

async function onCopy(): Promise<void> {
  if (selected !== undefined) await copyText(selected);
}
</script>

<template>
  <div
    ref="list"
    class="list"
    role="listbox"
    tabindex="0"
    :aria-label="t(label)"
    :aria-activedescendant="activeId"
    @keydown="onKey"
    @copy.prevent="onCopy"
  >
    <div class="all" :style="{ height: `${rows.length * ROW}px` }" role="none">
      <div
        v-for="{ index, start } in visible"
        :id="`${id}-${index}`"
        :key="index"
        class="row case"
        role="option"
        :aria-selected="index === position"
        :aria-posinset="index + 1"
        :aria-setsize="rows.length"
        :title="[rows[index].name, rows[index].rule].filter(Boolean).join('\n')"
        :style="{ top: `${start}px`, height: `${ROW}px` }"
        @click="emit('select', rows[index].name)"
      >
        <StatusIcon :status="rows[index].status" :size="14" />
        <span class="truncate">{{ rows[index].name }}</span>
      </div>
    </div>
  </div>
</template>

<style scoped>
.list {
  margin: 0 6px;
  overflow: auto;
  outline: none;
  user-select: none;
}

.all {
  position: relative;
}

.case {
  position: absolute;
  right: 0;
  left: 0;
  gap: 7px;
  padding: 0 8px;
  border-radius: var(--radius);
  cursor: pointer;
}

.case:hover {
  background: var(--hover);
}

.case[aria-selected='true'] {
  background: var(--selected);
  font-weight: 500;
}

.list:focus-visible [aria-selected='true'],
.list:focus-visible:not([aria-activedescendant]) {
  outline: 2px solid var(--accent);
  outline-offset: -2px;
}
</style>
