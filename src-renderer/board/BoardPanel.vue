<script setup lang="ts">
import { onActivated, onBeforeUnmount, onDeactivated, onMounted } from 'vue';
import BoardConsole from './BoardConsole.vue';
import FlashSteps from './FlashSteps.vue';
import PortBar from './PortBar.vue';
import { useBoardStore } from './store';

/** No system says when a serial port appears, so the list is read again while the panel is in view. */
const LISTING_MS = 2500;

const board = useBoardStore();
let timer: number | undefined;

function stopListing(): void {
  clearInterval(timer);
  timer = undefined;
}

function startListing(): void {
  if (timer !== undefined) return;
  void board.refresh();
  timer = window.setInterval(() => document.hidden || board.refresh(), LISTING_MS);
}

onMounted(startListing);
onActivated(startListing);
onDeactivated(stopListing);
onBeforeUnmount(stopListing);
</script>

<template>
  <div class="board">
    <PortBar />
    <div class="halves">
      <FlashSteps />
      <BoardConsole />
    </div>
  </div>
</template>

<style scoped>
.board {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}

.halves {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(320px, 42%) minmax(0, 1fr);
  min-height: 0;
}
</style>
