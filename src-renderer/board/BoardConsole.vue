<script setup lang="ts">
import { Binary, Clock, Copy, Eraser, Plug, Save, Unplug } from '@lucide/vue';
import { computed } from 'vue';
import { consoleSays } from '@shared/messages/board-console';
import { consolePanelSays as say } from '@shared/messages/board-panel';
import { copyText, saveFile } from '@/core/files';
import { t } from '@/core/language';
import UiButton from '@/ui/UiButton.vue';
import UiNotice from '@/ui/UiNotice.vue';
import UiToolbar from '@/ui/UiToolbar.vue';
import { useConsole } from './console-store';
import ConsoleInput from './ConsoleInput.vue';
import ConsoleOutput from './ConsoleOutput.vue';
import { useBoardStore } from './store';

const board = useBoardStore();
const log = useConsole();
const state = computed(() => board.connection.state);
const empty = computed(() => log.lines.length === 0);

const save = (): Promise<unknown> =>
  saveFile(
    { name: 'console.txt', filters: [{ name: say.logFile(), extensions: ['txt', 'log'] }] },
    log.asText(),
  );
</script>

<template>
  <section class="console" :aria-label="t(say.title())">
    <UiToolbar>
      <UiButton
        :label="state === 'closed' ? say.connect() : say.disconnect()"
        :icon="state === 'closed' ? Plug : Unplug"
        :disabled="state === 'busy'"
        @click="state === 'closed' ? log.connect() : log.disconnect()"
      />
      <span :class="['state', state]" role="status" data-testid="connection">{{ t(say[state]()) }}</span>
      <span class="spacer" />
      <UiButton
        :label="say.timestamps()"
        :icon="Clock"
        icon-only
        :pressed="log.timestamps"
        @click="log.timestamps = !log.timestamps"
      />
      <UiButton :label="say.hex()" :icon="Binary" icon-only :pressed="log.hex" @click="log.hex = !log.hex" />
      <span class="divider" />
      <UiButton
        :label="say.copy()"
        :icon="Copy"
        icon-only
        :disabled="empty"
        @click="copyText(log.asText())"
      />
      <UiButton :label="say.save()" :icon="Save" icon-only :disabled="empty" @click="save" />
      <UiButton :label="say.clear()" :icon="Eraser" icon-only :disabled="empty" @click="log.clear" />
    </UiToolbar>
    <p v-if="log.dropped > 0" class="muted dropped">{{ t(consoleSays.dropped({ count: log.dropped })) }}</p>
    <ConsoleOutput />
    <UiNotice v-if="log.problem" class="problem" :problem="log.problem" />
    <ConsoleInput />
  </section>
</template>

<style scoped>
.console {
  display: flex;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
}

.state {
  margin-left: 4px;
  color: var(--muted);
}

.connected {
  color: var(--pass);
}

.unplugged {
  color: var(--warning);
}

.dropped {
  padding: 2px 10px;
  border-bottom: 1px solid var(--border);
  font-size: 12px;
}

.console .problem {
  border-radius: 0;
}
</style>
