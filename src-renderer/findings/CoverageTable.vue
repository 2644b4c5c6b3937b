<script setup lang="ts">
import { computed } from 'vue';
import { counted, figureLabel, figureValue } from '@shared/figures';
import { engineTitles, findingsSays as say } from '@shared/messages/findings-panel';
import type { Report } from '@shared/report';
import { t } from '@/core/language';
import StatusIcon from '@/ui/StatusIcon.vue';

const { report } = defineProps<{ report: Report }>();
const engines = computed(() => report.engines.filter(({ cases }) => cases > 0));
</script>

<template>
  <details v-if="engines.length > 0" :open="report.findings.length === 0">
    <summary>
      <strong v-if="report.findings.length === 0">{{ t(say.noFaults()) }}</strong>
      <span class="muted">{{ t(say.coverage()) }}</span>
    </summary>
    <div class="engines">
      <dl>
        <div v-for="(value, key) in report.figures" :key="key">
          <dt class="muted">{{ t(figureLabel(key)) }}</dt>
          <dd>{{ t(figureValue(value)) }}</dd>
        </div>
      </dl>
      <section v-for="{ name, cases, cycles, coverage } in engines" :key="name">
        <h3>
          {{ t(engineTitles[name]()) }}
          <span class="muted">{{
            t(say.engineTotal({ count: cases, cases: counted(cases), cycles: counted(cycles) }))
          }}</span>
        </h3>
        <ul>
          <li v-for="group in coverage" :key="group.group">
            <StatusIcon
              :status="group.failed > 0 ? 'error' : group.cases < group.planned ? 'none' : 'pass'"
              :size="13"
            />
            <span class="spacer">{{ t(group.title) }}</span>
            <span class="muted">{{
              `${t(counted(group.cases - group.failed))} / ${t(counted(group.planned))}`
            }}</span>
          </li>
        </ul>
      </section>
    </div>
  </details>
</template>

<style scoped>
details {
  padding: 8px 14px;
}

summary strong {
  margin-right: 8px;
  font-weight: 600;
}

.engines {
  display: flex;
  flex-direction: column;
  gap: 8px;
  margin-top: 6px;
  font-size: 12px;
  font-variant-numeric: tabular-nums;
}

dl,
dl div {
  display: flex;
  flex-wrap: wrap;
  gap: 2px 20px;
}

dl div {
  gap: 6px;
}

dd {
  font-weight: 600;
}

h3 span {
  margin-left: 4px;
  font-weight: 400;
}

ul {
  columns: 420px;
  column-gap: 32px;
}

li {
  display: flex;
  align-items: center;
  gap: 6px;
  padding: 1px 0;
  break-inside: avoid;
}
</style>
