<script setup lang="ts">
import { computed } from 'vue';
import { stateSays as say } from '@shared/messages/states';
import { t } from '@/core/language';
import { useStates } from './store';

const WIDEST = 32;
const states = useStates();

const registers = computed(() =>
  (states.found?.signals ?? []).flatMap(({ name, kind, width, role, copy }, index) => {
    if (role || copy || kind !== 'bits' || width < 2 || width > WIDEST) return [];
    const [now, next] = [states.moment?.now, states.moment?.next].map((values) =>
      (values?.[index] ?? '').toUpperCase().padEnd(width),
    );
    return { name, now, next };
  }),
);
</script>

<template>
  <div class="bits scroll" tabindex="0" role="region" :aria-label="t(say.bitByBit())">
    <table v-for="{ name, now, next } in registers" :key="name">
      <caption class="mono">
        {{
          name
        }}
      </caption>
      <tbody>
        <tr>
          <th scope="row" class="heading">{{ t(say.now()) }}</th>
          <td v-for="(bit, at) in now" :key="at" :class="['mono', { one: bit === '1' }]">{{ bit }}</td>
        </tr>
        <tr class="next">
          <th scope="row" class="heading">{{ t(say.next()) }}</th>
          <td v-for="(bit, at) in next" :key="at" :class="['mono', { changing: bit !== now[at] }]">
            {{ bit }}
          </td>
        </tr>
      </tbody>
    </table>
    <p class="muted">{{ t(say.noMachine()) }}</p>
  </div>
</template>

<style scoped>
.bits {
  display: flex;
  flex-direction: column;
  align-items: flex-start;
  gap: 18px;
  padding: 18px 22px 10px;
}

table {
  border-spacing: 3px;
}

caption {
  padding: 0 3px 2px;
  font-weight: 600;
  text-align: left;
  white-space: nowrap;
}

th {
  width: 48px;
  text-align: left;
}

td {
  width: 32px;
  height: 32px;
  border: 1px solid var(--border-strong);
  border-radius: var(--radius);
  font-size: 14px;
  text-align: center;
}

.one {
  border-color: var(--accent);
  background: var(--accent);
  color: var(--on-accent);
  font-weight: 700;
}

.next td {
  height: 24px;
  border-color: transparent;
  color: var(--muted);
}

.next .changing {
  background: var(--accent-soft);
  color: var(--accent);
  font-weight: 700;
}

p {
  margin-top: auto;
  font-size: 12px;
}
</style>
