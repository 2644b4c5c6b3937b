<script setup lang="ts">
import { timingSays as say } from '@shared/messages/timing';
import { t } from '@/core/language';
import { spell } from '@/frame/shortcuts';
import UiDialog from '@/ui/UiDialog.vue';
import { keyHelp } from './keys';

const open = defineModel<boolean>('open', { required: true });
</script>

<template>
  <UiDialog v-model:open="open" :title="say.keys()" :width="520">
    <dl>
      <template v-for="[keys, does] in keyHelp" :key="keys[0]">
        <dt class="row">
          <kbd v-for="key in keys" :key="key">{{ spell(key) }}</kbd>
        </dt>
        <dd>{{ t(does) }}</dd>
      </template>
    </dl>
  </UiDialog>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: max-content 1fr;
  gap: 6px 16px;
}

kbd {
  padding: 0 6px;
  border: 1px solid var(--border-strong);
  border-radius: 4px;
  background: var(--sunken);
}
</style>
