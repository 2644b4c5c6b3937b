import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import type { Finding } from '@shared/report';
import { useCases } from './cases';

export type Focus = Pick<Finding, 'signals' | 'address' | 'file' | 'line' | 'cycle' | 'state' | 'decidedIn'>;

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
