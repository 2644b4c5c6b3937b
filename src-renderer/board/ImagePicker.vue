<script setup lang="ts">
import { FolderOpen, X } from '@lucide/vue';
import { computed } from 'vue';
import { boardSays as say } from '@shared/messages/board-panel';
import { baseName } from '@/core/files';
import { t } from '@/core/language';
import UiButton from '@/ui/UiButton.vue';
import { useFlash, type ImageRole } from './flash-store';

const { image } = defineProps<{ image: ImageRole }>();
const flash = useFlash();
const path = computed(() => flash.images[image]);
const name = computed(() => say[image]());
</script>

<template>
  <div class="row picker">
    <span class="muted caption">{{ t(name) }}</span>
    <span :class="['truncate', 'spacer', path ? 'mono' : 'muted']" :title="path">
      {{ path ? baseName(path) : t(image === 'fpga' ? say.noImage() : say.noFirmware()) }}
    </span>
    <UiButton
      v-if="path"
      :label="say.removeImage({ image: name })"
      :icon="X"
      icon-only
      :disabled="flash.running"
      @click="flash.setImage(image, undefined)"
    />
    <UiButton
      :label="say.chooseImage({ image: name })"
      :icon="FolderOpen"
      icon-only
      :disabled="flash.running"
      @click="flash.chooseImage(image)"
    />
  </div>
</template>

<style scoped>
.picker {
  gap: 2px;
}

.caption {
  flex: none;
  width: 104px;
  font-size: 12px;
  font-weight: 500;
}
</style>
