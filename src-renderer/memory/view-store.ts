import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { z } from 'zod';
import { radixes, type ImageFormat, type Radix } from '@shared/memory-formats';
import { memorySays } from '@shared/messages/memory-panel';
import type { Text } from '@shared/messages/text';
import { RAM_SIZE } from '@shared/simulation';
import { useProject } from '@/stores/project';
import { useRamCase } from './case-store';
import { useOutcome } from './outcome-store';
import type { Range } from './regions';

export type Layer = 'loaded' | 'expected' | 'actual';

export interface Selection {
  layer: Layer;
  anchor: number;
  /** The end that moves. */
  head: number;
}

/** What the last action has to say, on the status line. */
export interface Remark {
  text: Text;
  error?: boolean;
  offer?: { label: Text; run(): unknown };
}

const viewSchema = z.object({ radix: z.literal(radixes) });

/** Where the user is in the Memory panel. */
export const useMemoryView = defineStore('memory-view', () => {
  const projects = useProject();
  const ramCase = useRamCase();
  const outcome = useOutcome();
  const selection = shallowRef<Selection>({ layer: 'loaded', anchor: 0, head: 0 });
  const remark = shallowRef<Remark>();
  const dialog = ref<'fill' | 'export'>();
  /** The field of the toolbar that the keyboard is to go to. */
  const field = ref<'find' | 'address'>();
  const exportFormat = ref<ImageFormat>('coe');
  /** Counts the requests for the keyboard to go to the selection. */
  const focusRequests = ref(0);

  const radix = computed<Radix>({
    get: () => projects.view('memory', viewSchema)?.radix ?? 10,
    set: (value) => projects.setView('memory', { radix: value }),
  });
  const range = computed<Range>(() => {
    const { anchor, head } = selection.value;
    return { from: Math.min(anchor, head), to: Math.max(anchor, head) };
  });

  /** Undefined for the actual bytes of a run that has not been played. */
  function bytesOf(layer: Layer): Uint8Array | Int16Array | undefined {
    return layer === 'actual' ? outcome.now?.bytes : ramCase[layer].bytes;
  }

  function select(layer: Layer, anchor: number, head = anchor): void {
    const within = (address: number): number => Math.min(Math.max(address, 0), RAM_SIZE - 1);
    selection.value = { layer, anchor: within(anchor), head: within(head) };
    remark.value = undefined;
  }

  function refuse(text: Text, offer?: Remark['offer']): void {
    remark.value = { text, error: true, offer };
  }

  /** Says why not, when the selection cannot be edited. */
  function mayEdit(): boolean {
    if (!ramCase.editable) refuse(memorySays.readOnly());
    else if (selection.value.layer !== 'loaded') refuse(memorySays.onlyLoaded());
    return ramCase.editable && selection.value.layer === 'loaded';
  }

  // A remark is about the bytes as they were, and its offer would work on others.
  watch([() => ramCase.current, () => ramCase.index], () => (remark.value = undefined), { flush: 'sync' });

  return {
    selection,
    range,
    radix,
    remark,
    dialog,
    field,
    exportFormat,
    focusRequests,
    bytesOf,
    select,
    refuse,
    mayEdit,
  };
});
