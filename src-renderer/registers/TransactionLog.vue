<script setup lang="ts">
import { useTemplateRef, watch } from 'vue';
import { Copy } from '@lucide/vue';
import { hex } from '@shared/coding/hex';
import { registersSays as say } from '@shared/messages/registers-panel';
import { copyText } from '@/core/files';
import { t } from '@/core/language';
import StatusIcon from '@/ui/StatusIcon.vue';
import UiButton from '@/ui/UiButton.vue';
import { labelOf, type LogRow } from './history';
import { useRegisters } from './store';

const registers = useRegisters();
const list = useTemplateRef('list');

const remarkOn = ({ wrong, expected = 0 }: LogRow): string =>
  wrong ? t(say.expectedValue({ value: hex(expected) })) : '';
const copy = (): Promise<void> =>
  copyText(registers.history.rows.map((row) => `${labelOf(row)} ${remarkOn(row)}`.trim()).join('\n'));

watch(
  () => registers.history.rows.length,
  () => list.value?.lastElementChild?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
);
</script>

<template>
  <section class="log" :aria-label="t(say.log())">
    <header class="row">
      <h2 class="heading">{{ t(say.log()) }}</h2>
      <span class="spacer" />
      <span v-if="registers.pending > 0" class="muted">{{ t(say.sending()) }}</span>
      <UiButton
        icon-only
        :icon="Copy"
        :label="say.copyLog()"
        :disabled="registers.steps.length === 0"
        @click="copy"
      />
    </header>
    <p v-if="registers.steps.length === 0" class="muted hint">
      {{ t(registers.target === 'design' ? say.emptyLog() : say.emptyBoardLog()) }}
    </p>
    <ol v-else ref="list" class="scroll" tabindex="0" :aria-label="t(say.log())">
      <li v-for="(row, index) in registers.history.rows" :key="index">
        <component
          :is="registers.target === 'design' ? 'button' : 'div'"
          class="row entry"
          @click="registers.target === 'design' && registers.goTo(index)"
        >
          <span class="mono muted number">{{ index + 1 }}</span>
          <span class="mono">{{ labelOf(row) }}</span>
          <span class="spacer" />
          <span class="truncate remark">{{ remarkOn(row) }}</span>
          <StatusIcon v-if="row.wrong !== undefined" :status="row.wrong ? 'error' : 'pass'" :size="14" />
        </component>
      </li>
    </ol>
  </section>
</template>

<style scoped>
.log {
  display: flex;
  flex: 0 1 310px;
  flex-direction: column;
  min-width: 0;
  border-left: 1px solid var(--border);
}

header,
.hint {
  padding: 4px 6px 4px 12px;
}

.entry {
  width: 100%;
  padding: 2px 10px 2px 4px;
  white-space: nowrap;
}

button.entry:hover {
  background: var(--hover);
}

.number {
  flex: 0 0 24px;
  text-align: right;
}

.remark {
  color: var(--error);
  font-size: 12px;
}
</style>
