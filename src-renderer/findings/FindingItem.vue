<script setup lang="ts">
import { Crosshair } from '@lucide/vue';
import { findingsSays as say } from '@shared/messages/findings-panel';
import type { Finding } from '@shared/report';
import { t } from '@/core/language';
import StatusIcon from '@/ui/StatusIcon.vue';
import UiButton from '@/ui/UiButton.vue';
import ComparisonTable from './ComparisonTable.vue';
import { canShow, show, shown, showSource } from './show';
import { factsOf, placeOf } from './summary';

const { finding } = defineProps<{ finding: Finding }>();

/** A click that ends a selection of text is not a wish to move. */
async function onClick(): Promise<void> {
  if (canShow(finding) && getSelection()?.isCollapsed) await show(finding);
}
</script>

<template>
  <li :class="{ shown: shown === finding }" @click="onClick">
    <StatusIcon class="icon" :status="finding.severity" />
    <div class="words">
      <p class="message">{{ t(finding.message) }}</p>
      <p v-for="(note, index) in finding.notes" :key="index" class="note">{{ t(note) }}</p>
      <p v-if="finding.stimulus" class="muted">{{ t(say.smallest({ stimulus: finding.stimulus })) }}</p>
      <p class="facts muted">
        <code>{{ finding.rule }}</code>
        <code v-if="finding.cause">{{ finding.cause }}</code>
        <button v-if="finding.file" type="button" :title="finding.file" @click.stop="showSource(finding)">
          {{ placeOf(finding) }}
        </button>
        <span>{{ factsOf(finding).map(t).join(' · ') }}</span>
      </p>
    </div>
    <ComparisonTable v-if="finding.comparison" :comparison="finding.comparison" />
    <UiButton v-if="canShow(finding)" :label="say.show()" :icon="Crosshair" @click.stop="show(finding)" />
  </li>
</template>

<style scoped>
li {
  display: flex;
  align-items: flex-start;
  gap: 10px;
  padding: 8px 12px 8px 14px;
  border-bottom: 1px solid var(--border);
}

li:hover,
.shown {
  background: var(--sunken);
}

.shown {
  box-shadow: inset 3px 0 var(--accent);
}

.icon {
  margin-top: 2px;
}

.words {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 2px;
  min-width: 0;
  overflow-wrap: anywhere;
}

.message {
  font-weight: 600;
}

.message,
.note {
  white-space: pre-wrap;
}

.facts {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 2px 8px;
  margin-top: 1px;
  font-size: 12px;
}

code {
  padding: 0 5px;
  border-radius: 4px;
  background: var(--hover);
  font-size: 11px;
}

.facts button {
  color: var(--accent);
  text-decoration: underline;
}
</style>
