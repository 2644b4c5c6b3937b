<script setup lang="ts">
import { computed } from 'vue';
import { hex } from '@shared/coding/hex';
import { findingsSays as say } from '@shared/messages/findings-panel';
import type { Comparison } from '@shared/report';
import { t } from '@/core/language';

const { comparison } = defineProps<{ comparison: Comparison }>();

/** Bytes are in decimal, as the assignment gives them; wider words are in hex. */
function spell(value: number | null | undefined): string {
  if (value === null || value === undefined) return '–';
  if (value < 0) return 'X';
  return comparison.bits > 8 ? hex(value, Math.ceil(comparison.bits / 4)) : String(value);
}

/** The few values around the first difference. */
const columns = computed(() => {
  const { start, bits, expected, actual } = comparison;
  const room = bits === 1 ? 10 : 6;
  const all = Array.from({ length: Math.max(expected.length, actual.length) }, (_, index) => ({
    at: start + index,
    expected: spell(expected[index]),
    actual: spell(actual[index]),
  }));
  const first = all.findIndex((column) => column.expected !== column.actual);
  const from = Math.max(Math.min(first - 2, all.length - room), 0);
  return all.slice(from, from + room);
});
</script>

<template>
  <table class="mono">
    <tbody>
      <tr class="muted">
        <th scope="row">
          <span class="sr-only">{{ t(say.position()) }}</span>
        </th>
        <th v-for="{ at } in columns" :key="at" scope="col">{{ at }}</th>
      </tr>
      <tr v-for="row in ['expected', 'actual'] as const" :key="row">
        <th scope="row">{{ t(say[row]()) }}</th>
        <td v-for="column in columns" :key="column.at">
          <mark v-if="row === 'actual' && column.actual !== column.expected">{{ column.actual }}</mark>
          <template v-else>{{ column[row] }}</template>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  position: relative;
  flex: none;
  margin: 0 8px;
  border-collapse: collapse;
}

th,
td {
  padding: 1px 5px;
  font-weight: 400;
  text-align: right;
}

th {
  color: var(--muted);
  font-size: 11px;
}

th[scope='row'] {
  font-family: var(--font);
  font-size: 12px;
}

mark {
  margin: 0 -3px;
  padding: 0 3px;
  border-radius: 3px;
  background: var(--error-soft);
  color: var(--error);
  font-weight: 700;
  text-decoration: underline;
}
</style>
