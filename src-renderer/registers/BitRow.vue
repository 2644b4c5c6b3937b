<script setup lang="ts">
import { computed } from 'vue';
import type { RegisterValue } from '@shared/labs/crc-spi';

const { word = undefined, marked = 0 } = defineProps<{
  word?: RegisterValue;
  /** A mask of the bits that differ from what is expected. */
  marked?: number;
  /** A click flips a bit. The hex field beside the row does the same for the keyboard. */
  editable?: boolean;
}>();
defineEmits<{ flip: [mask: number] }>();

function digitOf(mask: number): string {
  if (!word) return '·';
  if (word.floating) return 'Z';
  return (word.unknown ?? 0) & mask ? 'X' : word.value & mask ? '1' : '0';
}

const bits = computed(() =>
  Array.from({ length: 16 }, (_, index) => 0x8000 >> index).map((mask) => ({ mask, digit: digitOf(mask) })),
);
</script>

<template>
  <span
    :class="['bits', 'mono', { editable }]"
    :role="word && 'img'"
    :aria-label="word && bits.map(({ digit }) => digit).join('')"
    :aria-hidden="!word"
  >
    <span
      v-for="{ mask, digit } in bits"
      :key="mask"
      :class="{ one: digit === '1', marked: marked & mask }"
      @click="editable && $emit('flip', mask)"
      >{{ digit }}</span
    >
  </span>
</template>

<style scoped>
.bits {
  display: flex;
  gap: 2px;
}

.bits > span {
  width: 20px;
  border: 1px solid var(--border);
  border-radius: 3px;
  background: var(--sunken);
  color: var(--muted);
  line-height: 20px;
  text-align: center;
}

.bits > span:nth-child(4n + 5) {
  margin-left: 5px;
}

.bits > .one {
  border-color: var(--accent);
  background: var(--accent-soft);
  color: var(--text);
  font-weight: 700;
}

.bits > .marked {
  border-color: var(--error);
  background: var(--error-soft);
  color: var(--error);
  text-decoration: underline 2px;
}

.editable > span {
  cursor: pointer;
  user-select: none;
}

.editable > span:not(.one) {
  border-color: var(--border-strong);
  background: var(--surface);
}
</style>
