import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import type { Fault } from '@shared/report';
import { useCases } from './cases';

export type Focus = Pick<Fault, 'signals' | 'address' | 'file' | 'line' | 'cycle'>;

/** What the last Show pointed at. It lasts until another case is picked. */
export const useFocus = defineStore('focus', () => {
  const cases = useCases();
  const focus = shallowRef<Focus>();
  watch(
    () => cases.selection?.name,
    () => (focus.value = undefined),
    { flush: 'sync' },
  );
  return { focus };
});
