<script setup lang="ts">
import { computed } from 'vue';
import type { Code } from '@shared/coding/convolutional';
import { propertiesOf, warningAbout } from '@shared/coding/distance';
import { notationsOf } from '@shared/coding/generators';
import { codePanelSays as say } from '@shared/messages/code-panel';
import type { Text } from '@shared/messages/text';
import { formatNumber, t } from '@/core/language';
import UiNotice from '@/ui/UiNotice.vue';
import { subscript } from './drawings/wiring';

const { code } = defineProps<{ code: Code }>();
const properties = computed(() => propertiesOf(code));
const warning = computed(() => warningAbout(properties.value));

const generators = computed(() =>
  code.registers.flatMap(({ stages, generators, feedback }, input) => {
    const row = code.k > 1 ? subscript(input) : '';
    const named = generators.map((taps, output) => ({ name: `g${row}${subscript(output)}`, taps }));
    if (feedback !== undefined) named.push({ name: `f${row}`, taps: feedback });
    return named.map(({ name, taps }) => ({ name, ...notationsOf(taps, stages) }));
  }),
);

const facts = computed((): [Text, Text | string][] => {
  const { n, k, tail, memory } = code;
  const { freeDistance, corrects, detects, catastrophic } = properties.value;
  return [
    [say.shape(), `(${n}, ${k}, ${tail + 1})`],
    [say.rate(), `${k}/${n}`],
    [say.memory(), say.memoryOf({ bits: memory, states: memory === 0 ? 1 : formatNumber(2 ** memory) })],
    [say.freeDistance(), `${freeDistance}`],
    [say.corrects(), `${corrects}`],
    [say.detects(), `${detects}`],
    [say.catastrophic(), catastrophic ? say.yes() : say.no()],
  ];
});
</script>

<template>
  <div class="facts">
    <UiNotice v-if="warning" kind="warning" :text="warning" />
    <table class="mono" :aria-label="t(say.notations())" :title="t(say.notations())">
      <tbody>
        <tr v-for="{ name, octal, binary, polynomial } in generators" :key="name">
          <th scope="row" class="muted">{{ name }}</th>
          <td>{{ octal }}</td>
          <td>{{ binary }}</td>
          <td class="polynomial">{{ polynomial }}</td>
        </tr>
      </tbody>
    </table>
    <dl>
      <template v-for="[name, value] in facts" :key="name.en">
        <dt class="muted">{{ t(name) }}</dt>
        <dd>{{ t(value) }}</dd>
      </template>
    </dl>
  </div>
</template>

<style scoped>
.facts {
  display: flex;
  flex-direction: column;
  gap: 8px;
}

table {
  border-block: 1px solid var(--border);
  border-spacing: 0 3px;
}

th,
td {
  padding: 0 8px 0 0;
  font-weight: 400;
  text-align: left;
  vertical-align: baseline;
}

.polynomial {
  width: 100%;
  padding: 0;
  font-family: var(--font);
}

dl {
  display: grid;
  grid-template-columns: auto auto;
  gap: 2px 8px;
  margin: 0;
}

dd {
  margin: 0;
  font-variant-numeric: tabular-nums;
  text-align: right;
}
</style>
