<script setup lang="ts">
import { computed } from 'vue';
import { stateSays as say } from '@shared/messages/states';
import { timingSays } from '@shared/messages/timing';
import { scopeOf } from '@shared/waves/signal';
import { defaultRadix, formatValue } from '@shared/waves/values';
import { t } from '@/core/language';
import { useStates } from './store';

const states = useStates();

/** The machine's own registers first, then those of the other blocks, then the pins. */
const groups = computed(() => {
  const signals = (states.found?.signals ?? []).map((signal, index) => ({ signal, index }));
  const own = signals.find(({ signal }) => signal.name === states.machine?.name)?.signal;
  const inner = signals.filter(({ signal }) => !signal.role && !signal.copy);
  const scopes = new Set([own ? scopeOf(own) : '', ...inner.map(({ signal }) => scopeOf(signal))]);
  return [
    ...[...scopes].map((scope) => ({
      title: scope || (scopes.size > 1 ? timingSays.outsideScopes() : say.registers()),
      rows: inner.filter(({ signal }) => scopeOf(signal) === scope),
    })),
    { title: say.pins(), rows: signals.filter(({ signal }) => signal.role && signal.role !== 'clock') },
  ].filter(({ rows }) => rows.length > 0);
});

function shown(index: number, when: 'now' | 'next'): string {
  const signal = states.found?.signals[index];
  const { moment } = states;
  if (!signal || !moment || (when === 'next' && moment.next[index] === moment.now[index])) return '';
  return formatValue(moment[when][index] ?? '', signal, defaultRadix(signal, states.radix));
}
</script>

<template>
  <div class="registers scroll" tabindex="0" role="region" :aria-label="t(say.values())">
    <table>
      <tbody v-for="{ title, rows } in groups" :key="t(title)">
        <tr class="heading">
          <th scope="col" class="truncate" :title="t(title)">{{ t(title) }}</th>
          <th scope="col">{{ t(say.now()) }}</th>
          <th scope="col">{{ t(say.next()) }}</th>
        </tr>
        <tr
          v-for="{ signal, index } in rows"
          :key="index"
          :class="['mono', { changing: shown(index, 'next') }]"
        >
          <th scope="row" class="truncate" :title="signal.name">{{ signal.leaf }}</th>
          <td
            v-for="when in ['now', 'next'] as const"
            :key="when"
            class="truncate"
            :title="shown(index, when)"
          >
            {{ shown(index, when) }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.registers {
  flex: 0 0 clamp(260px, 30%, 480px);
  border-left: 1px solid var(--border);
}

table {
  width: 100%;
  border-spacing: 0;
  table-layout: fixed;
}

th,
td {
  height: 21px;
  padding: 0 0 0 10px;
  font-weight: inherit;
  text-align: left;
}

th:first-child {
  width: 35%;
}

.heading th {
  position: sticky;
  top: 0;
  height: 24px;
  border-bottom: 1px solid var(--border);
  background: var(--sunken);
}

.changing {
  background: var(--accent-soft);
}

td:last-child {
  padding-right: 4px;
  color: var(--accent);
  font-weight: 600;
}
</style>
