<script setup lang="ts">
import { computed } from 'vue';
import { menuNames } from '@shared/channels/frame';
import { frameSays } from '@shared/messages/frame';
import { t } from '@/core/language';
import { useSettings } from '@/stores/settings';
import UiDialog from '@/ui/UiDialog.vue';
import { commands } from './commands';
import { helpOpen } from './frame-commands';
import { spell } from './shortcuts';

const { version } = useSettings();
const inMenuOrder = computed(() =>
  menuNames.flatMap((name) => commands.value.filter(({ menu }) => menu === name)),
);
</script>

<template>
  <UiDialog v-model:open="helpOpen" :title="frameSays.shortcuts()" :width="720">
    <dl tabindex="0">
      <template v-for="{ id, label, shortcut } in inMenuOrder" :key="id">
        <div v-if="shortcut">
          <dt>{{ t(label) }}</dt>
          <dd>
            <kbd>{{ spell(shortcut) }}</kbd>
          </dd>
        </div>
      </template>
    </dl>
    <p class="muted">{{ t(frameSays.aboutText({ version })) }}</p>
  </UiDialog>
</template>

<style scoped>
dl {
  columns: 2;
  column-gap: 32px;
  outline: none;
}

dl div {
  display: flex;
  justify-content: space-between;
  padding: 3px 0;
  border-bottom: 1px solid var(--border);
  break-inside: avoid;
}
</style>
