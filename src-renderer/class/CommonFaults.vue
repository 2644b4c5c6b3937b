<script setup lang="ts">
import { computed } from 'vue';
import { commonestFaults } from '@shared/grading';
import { classSays as say } from '@shared/messages/class-panel';
import { gradeSays } from '@shared/messages/grading';
import { t } from '@/core/language';
import StatusIcon from '@/ui/StatusIcon.vue';
import { useClass } from './store';

const graded = useClass();
const faults = computed(() => commonestFaults(graded.rows));
</script>

<template>
  <section aria-labelledby="commonest-faults">
    <h2 id="commonest-faults" class="heading">{{ t(gradeSays.commonest()) }}</h2>
    <p v-if="faults.length === 0" class="muted">{{ t(say.noFaults()) }}</p>
    <button
      v-for="{ name, severity, submissions } in faults"
      :key="name"
      type="button"
      :title="t(say.only())"
      :aria-pressed="graded.fault === name"
      @click="graded.fault = graded.fault === name ? undefined : name"
    >
      <span class="row">
        <StatusIcon :status="severity" :size="13" />
        <code class="spacer">{{ name }}</code>
        <strong>{{ submissions }}</strong>
      </span>
      <span
        class="bar"
        :style="{
          width: `${(100 * submissions) / faults[0].submissions}%`,
          background: `var(--${severity})`,
        }"
      />
    </button>
  </section>
</template>

<style scoped>
h2 {
  margin: 6px 0 4px;
}
button {
  display: block;
  width: calc(100% + 12px);
  text-align: start;
  margin: 0 -6px;
  padding: 4px 6px 6px;
  border-radius: var(--radius);
}
button:hover {
  background: var(--hover);
}
button[aria-pressed='true'] {
  background: var(--selected);
  box-shadow: inset 0 0 0 1px var(--accent);
}
.bar {
  display: block;
  height: 3px;
  margin-top: 2px;
  border-radius: 2px;
  opacity: 0.6;
}
</style>
