<script setup lang="ts">
import { X } from '@lucide/vue';
import { frameSays } from '@shared/messages/frame';
import { uiSays } from '@shared/messages/ui';
import { t } from '@/core/language';
import { useNotices } from '@/stores/notices';
import UiButton from '@/ui/UiButton.vue';
import UiNotice from '@/ui/UiNotice.vue';

const store = useNotices();
</script>

<template>
  <section class="notices" :aria-label="t(frameSays.notices())" aria-live="polite">
    <UiNotice
      v-for="notice in store.notices"
      :key="notice.key"
      :kind="notice.kind"
      :problem="notice.problem"
      class="floating"
    >
      <UiButton :label="uiSays.dismiss()" :icon="X" icon-only @click="store.dismiss(notice)" />
    </UiNotice>
  </section>
</template>

<style scoped>
.notices {
  position: absolute;
  right: 16px;
  bottom: 16px;
  z-index: 10;
  display: flex;
  flex-direction: column;
  gap: 8px;
  width: 460px;
}

.floating {
  padding-block: 6px;
  border: 1px solid var(--border-strong);
  box-shadow: var(--shadow);
}
</style>
