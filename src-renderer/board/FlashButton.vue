<script setup lang="ts">
import { Zap } from '@lucide/vue';
import { boardSays as say } from '@shared/messages/board-panel';
import { t } from '@/core/language';
import { useLayout } from '@/stores/layout';
import { useProject } from '@/stores/project';
import UiButton from '@/ui/UiButton.vue';
import { useFlash } from './flash-store';

const projects = useProject();
const flash = useFlash();
</script>

<template>
  <UiButton
    v-if="projects.lab === 'crc-spi' || projects.project?.board.fpga"
    :label="say.flash()"
    :title="t(flash.checks ? say.flashAndCheck() : say.flashCommand())"
    :icon="Zap"
    @click="flash.running ? useLayout().show('board') : flash.run(true)"
  />
</template>
