<script setup lang="ts">
import { ChevronDown, ChevronUp, Copy, FileDown, RotateCw, Telescope } from '@lucide/vue';
import { findingsSays as say } from '@shared/messages/findings-panel';
import { reportSays } from '@shared/messages/reports';
import { t } from '@/core/language';
import { hasReport, saveReport } from '@/reports/save';
import { useCheck } from '@/stores/check';
import { useLayout } from '@/stores/layout';
import UiButton from '@/ui/UiButton.vue';
import { canCheck, copyFindings, failedCases, rerunFailed, startCheck } from './actions';

const check = useCheck();
const layout = useLayout();
</script>

<template>
  <div class="row header">
    <h2 class="heading">{{ t(say.title()) }}</h2>
    <span v-if="check.report?.findings.length" class="count">{{ check.report.findings.length }}</span>
    <span class="spacer" />
    <UiButton
      v-if="failedCases().length > 0"
      kind="quiet"
      :label="say.rerun()"
      :icon="RotateCw"
      :disabled="check.running"
      @click="rerunFailed"
    />
    <UiButton
      v-if="canCheck()"
      kind="quiet"
      :label="say.deep()"
      :title="t(say.deepHint())"
      :icon="Telescope"
      :disabled="check.running"
      @click="startCheck(true)"
    />
    <UiButton
      v-if="hasReport()"
      kind="quiet"
      :label="reportSays.saveReport()"
      :icon="FileDown"
      @click="saveReport()"
    />
    <UiButton
      v-if="check.report?.findings.length"
      :label="say.copy()"
      :icon="Copy"
      icon-only
      @click="copyFindings"
    />
    <UiButton
      :label="layout.findingsOpen ? say.fold() : say.unfold()"
      :icon="layout.findingsOpen ? ChevronDown : ChevronUp"
      icon-only
      @click="layout.findingsOpen = !layout.findingsOpen"
    />
  </div>
</template>

<style scoped>
.header {
  flex: none;
  gap: 2px;
  height: 30px;
  padding: 0 6px 0 14px;
  background: var(--bg);
}

.count {
  min-width: 18px;
  margin-left: 6px;
  padding: 0 5px;
  border-radius: 9px;
  background: var(--border);
  font-size: 11px;
  font-weight: 600;
  text-align: center;
}
</style>
