<script setup lang="ts">
import { ArrowDown, ArrowUp } from '@lucide/vue';
import { computed } from 'vue';
import { columnsFor, faultsOf, headline } from '@shared/grading';
import { classSays as say } from '@shared/messages/class-panel';
import { gradeSays } from '@shared/messages/grading';
import { language, t } from '@/core/language';
import StatusIcon from '@/ui/StatusIcon.vue';
import { openRow } from './actions';
import { useClass } from './store';

const graded = useClass();
const columns = computed(() => columnsFor(graded.rows));
const way = computed(() => (graded.order.descending ? 'descending' : 'ascending'));
const inProgress = computed(() => (graded.running ? (graded.progress?.running ?? []) : []));
const statuses = { pass: 'pass', fail: 'error', unjudged: 'none' } as const;

/** One row is in the order of the Tab key, and the arrows lead to the others. */
function step(event: KeyboardEvent, to: 'previousElementSibling' | 'nextElementSibling'): void {
  (event.target as HTMLElement).closest('tr')?.[to]?.querySelector('button')?.focus();
}
</script>

<template>
  <div class="scroll">
    <table class="data" :aria-label="t(say.title())">
      <thead>
        <tr>
          <th
            v-for="{ key, title, numeric } in columns"
            :key="key"
            :class="[key, { numeric }]"
            :aria-sort="graded.order.key === key ? way : undefined"
          >
            <button type="button" @click="graded.sortBy(key)">
              {{ t(title) }}
              <component
                :is="graded.order.descending ? ArrowDown : ArrowUp"
                :class="{ unused: graded.order.key !== key }"
                :size="12"
                aria-hidden="true"
              />
            </button>
          </th>
        </tr>
      </thead>
      <tbody
        @keydown.up.prevent="step($event, 'previousElementSibling')"
        @keydown.down.prevent="step($event, 'nextElementSibling')"
      >
        <tr
          v-for="(row, index) in graded.shown"
          :key="row.id"
          :class="['graded', { opened: row.name === graded.openedName }]"
          @click="openRow(row)"
        >
          <td v-for="column in columns" :key="column.key" :class="[column.key, { numeric: column.numeric }]">
            <button
              v-if="column.key === 'name'"
              type="button"
              class="truncate"
              :title="t(say.open({ name: row.name }))"
              :tabindex="index === 0 ? 0 : -1"
            >
              {{ row.name }}
            </button>
            <span v-else-if="column.key === 'verdict'" class="row">
              <StatusIcon :status="statuses[row.verdict]" aria-hidden="true" />{{
                t(gradeSays[row.verdict]())
              }}
            </span>
            <div v-else-if="column.key === 'findings'" class="row faults" :title="t(headline(row) ?? '')">
              <code v-for="{ name, severity } in faultsOf(row)" :key="name" :class="['row', severity]">
                <StatusIcon :status="severity" :size="12" />{{ name }}
              </code>
              <span v-if="row.problem" class="muted">{{ t(headline(row) ?? '') }}</span>
            </div>
            <template v-else>{{ column.rank(row)?.toLocaleString(language) }}</template>
          </td>
        </tr>
        <tr v-for="name in inProgress" :key="name" class="muted">
          <td class="name">
            <span class="truncate">{{ name }}</span>
          </td>
          <td :colspan="columns.length - 1">{{ t(say.checking()) }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
table {
  width: 100%;
}
th button {
  display: inline-flex;
  align-items: center;
  gap: 2px;
  height: 22px;
}
th,
td {
  white-space: nowrap;
}
th.findings,
td.findings {
  width: 100%;
  white-space: normal;
}
th.numeric,
td.numeric {
  padding-left: 2px;
  text-align: right;
}
th.numeric button {
  flex-direction: row-reverse;
}
.unused {
  visibility: hidden;
}
.graded {
  cursor: pointer;
}
.graded:is(:hover, :focus-within) {
  background: var(--hover);
}
.graded.opened {
  background: var(--selected);
}
td.name > * {
  display: block;
  max-width: 250px;
  line-height: 22px;
}
td.name button {
  color: var(--accent);
}
.faults {
  flex-wrap: wrap;
  gap: 2px 4px;
}
.faults code {
  gap: 4px;
  padding: 0 6px;
  border-radius: 4px;
  font-size: 11px;
  line-height: 18px;
}
.faults .error {
  background: var(--error-soft);
}
.faults .warning {
  background: var(--warning-soft);
}
</style>
