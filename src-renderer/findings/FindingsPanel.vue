<script setup lang="ts">
import { computed } from 'vue';
import { engineTitles, findingsSays as say } from '@shared/messages/findings-panel';
import type { Text } from '@shared/messages/text';
import { t } from '@/core/language';
import { useCheck } from '@/stores/check';
import { useSettings } from '@/stores/settings';
import UiButton from '@/ui/UiButton.vue';
import UiEmpty from '@/ui/UiEmpty.vue';
import UiNotice from '@/ui/UiNotice.vue';
import CoverageTable from './CoverageTable.vue';
import FindingItem from './FindingItem.vue';
import FindingsHeader from './FindingsHeader.vue';
import { countOf } from './summary';

const check = useCheck();
const settings = useSettings();

/** Whatever limits the meaning of the verdict. */
const caveats = computed((): Text[] => {
  const { report } = check;
  if (!report) return [];
  return [
    report.verdict === 'fail' && countOf(report, 'error') === 0 && say.noCaseRan(),
    check.partial && !check.running && say.partlyCancelled(),
    check.overrides.only && say.rerunNote(),
    report.simulated && say.simulated(),
    ...report.engines.map(({ name, skipped, stopped }) =>
      skipped ? say.skipped({ engine: engineTitles[name](), reason: skipped }) : stopped,
    ),
  ].filter((caveat) => typeof caveat === 'object');
});
</script>

<template>
  <section class="findings" :aria-label="t(say.title())">
    <FindingsHeader class="top" />
    <div class="scroll body" tabindex="-1" data-area>
      <UiNotice v-if="check.problem" class="aside" :problem="check.problem">
        <UiButton
          v-if="check.problem.kind === 'missing'"
          :label="say.openSettings()"
          @click="settings.dialogOpen = true"
        />
      </UiNotice>
      <template v-if="check.report">
        <ul v-if="check.report.findings.length > 0">
          <FindingItem v-for="(finding, index) in check.report.findings" :key="index" :finding="finding" />
        </ul>
        <UiNotice v-for="(caveat, index) in caveats" :key="index" class="aside" :text="caveat" />
        <UiNotice
          v-for="(warning, index) in check.report.warnings"
          :key="index"
          class="aside"
          kind="warning"
          :problem="warning"
        />
        <CoverageTable :report="check.report" />
      </template>
      <UiEmpty v-else-if="check.running" :title="say.checking()" />
      <UiEmpty
        v-else-if="!check.problem"
        :title="say.notChecked()"
        :text="say.notCheckedHint({ keys: 'F5' })"
      />
    </div>
  </section>
</template>

<style scoped>
.findings,
.body {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}

.top {
  border-bottom: 1px solid var(--border);
}

.aside {
  margin: 8px 12px 0;
}
</style>
