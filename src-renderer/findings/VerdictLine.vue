<script setup lang="ts">
import { computed } from 'vue';
import { findingsSays as say } from '@shared/messages/findings-panel';
import type { Text } from '@shared/messages/text';
import { t } from '@/core/language';
import { useCheck } from '@/stores/check';
import StatusIcon from '@/ui/StatusIcon.vue';
import { countOf, detailsOf } from './summary';

const check = useCheck();

/** While a check runs, the verdict of the one before is not this design's. */
const report = computed(() =>
  (check.running || check.cancelled) && !check.partial ? undefined : check.report,
);

const verdict = computed((): { status: 'pass' | 'error' | 'none'; text: Text } | undefined => {
  if (check.problem) return { status: 'error', text: say.couldNotCheck() };
  if (!report.value) {
    return check.running
      ? undefined
      : { status: 'none', text: check.cancelled ? say.cancelled() : say.notChecked() };
  }
  if (report.value.verdict === 'fail') {
    const count = countOf(report.value, 'error');
    return { status: 'error', text: count > 0 ? say.errors({ count }) : say.failed() };
  }
  if (check.overrides.only) return { status: 'pass', text: say.rerunPassed() };
  return { status: 'pass', text: check.partial ? say.passedSoFar() : say.passed() };
});
</script>

<template>
  <p class="row verdict" role="status" data-testid="verdict" :aria-busy="check.running">
    <template v-if="verdict">
      <StatusIcon :status="verdict.status" :size="17" aria-hidden="true" />
      <strong :class="verdict.status">{{ t(verdict.text) }}</strong>
    </template>
    <template v-if="report">
      <span class="muted truncate">{{
        detailsOf(report)
          .map((detail) => ` · ${t(detail)}`)
          .join('')
      }}</span>
      <span v-if="check.stale" class="stale" :title="t(say.staleHint())">{{ t(say.stale()) }}</span>
    </template>
  </p>
</template>

<style scoped>
.verdict {
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}

strong {
  font-weight: 600;
}

.pass {
  color: var(--pass);
}

.error {
  color: var(--error);
}

.none {
  color: var(--muted);
  font-weight: 400;
}

.stale {
  padding: 0 7px;
  border-radius: 9px;
  background: var(--warning-soft);
  color: var(--warning);
  font-size: 12px;
}
</style>
