import { defineStore } from 'pinia';
import { ref } from 'vue';

export const useLayout = defineStore('layout', () => {
  /** The id of the panel in front. */
  const active = ref('start');
  const findingsOpen = ref(false);

  function show(panel: string): void {
    active.value = panel;
  }

  return { active, findingsOpen, show };
});
