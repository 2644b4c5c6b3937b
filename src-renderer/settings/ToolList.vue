<script setup lang="ts">
import { RotateCcw } from '@lucide/vue';
import { onMounted, shallowRef } from 'vue';
import type { ToolStatus } from '@shared/channels/frame';
import { settingsSays as say } from '@shared/messages/settings';
import { call } from '@/core/bridge';
import { t } from '@/core/language';
import StatusIcon from '@/ui/StatusIcon.vue';
import UiButton from '@/ui/UiButton.vue';

const tools = shallowRef<ToolStatus[]>([]);
onMounted(async () => (tools.value = await call('settings:tools', undefined)));

async function choose({ name }: ToolStatus, forget: boolean): Promise<void> {
  tools.value = await call('settings:choose-tool', { name, forget });
}
</script>

<template>
  <section>
    <h3 class="heading">{{ t(say.tools()) }}</h3>
    <p class="muted">{{ t(say.toolsHint()) }}</p>
    <ul>
      <li v-for="tool in tools" :key="tool.name" class="row">
        <StatusIcon :status="tool.path ? 'pass' : 'none'" aria-hidden="true" />
        <div class="about">
          <strong>{{ tool.title }}</strong>
          <p v-if="tool.chosen && tool.chosen !== tool.path" class="wrong">
            {{ t(say.notAProgram({ path: tool.chosen })) }}
          </p>
          <p v-if="tool.path" class="mono muted">{{ tool.path }}</p>
          <p v-else class="muted">{{ t(say.notFound({ how: tool.howToInstall })) }}</p>
        </div>
        <UiButton
          v-if="tool.chosen"
          :label="say.forget({ tool: tool.title })"
          :icon="RotateCcw"
          icon-only
          @click="choose(tool, true)"
        />
        <UiButton
          :label="say.choose()"
          :aria-label="t(say.chooseTool({ tool: tool.title }))"
          @click="choose(tool, false)"
        />
      </li>
    </ul>
  </section>
</template>

<style scoped>
ul {
  margin-top: 6px;
}

li {
  gap: 10px;
  padding: 5px 0;
  border-top: 1px solid var(--border);
}

strong {
  font-weight: 500;
}

.about {
  flex: 1;
  min-width: 0;
  overflow-wrap: anywhere;
}

.about p {
  font-size: 12px;
}

.wrong {
  color: var(--error);
}
</style>
