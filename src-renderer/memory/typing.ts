import { ref, watch, type Ref } from 'vue';
import { imageSays, radixSays } from '@shared/messages/images';
import { memorySays } from '@shared/messages/memory-panel';
import { useRamCase } from './case-store';
import { digitsInByte } from './entry';
import { cleared, written } from './ram';
import { useMemoryView } from './view-store';

export interface Typing {
  /** The digits typed so far into the selected cell. */
  draft: Ref<string>;
  /** Stores the draft if it is a byte, and drops it otherwise. */
  finish(): void;
  /** Whether the key was one for typing. */
  press(key: string): boolean;
}

export function useTyping(): Typing {
  const ramCase = useRamCase();
  const view = useMemoryView();
  const draft = ref('');

  function store(): boolean {
    const byte = parseInt(draft.value, view.radix);
    if (byte > 255) view.refuse(imageSays.notByte({ word: draft.value }));
    if (!(byte <= 255)) return false;
    draft.value = '';
    ramCase.setRam(written(ramCase.run.ram, [{ address: view.selection.head, bytes: [byte] }]));
    return true;
  }

  function advance(): void {
    if (store()) view.select('loaded', view.selection.head + 1);
  }

  function type(key: string): void {
    if (!view.mayEdit()) return;
    if (Number.isNaN(parseInt(key, view.radix)))
      return view.refuse(memorySays.notDigit({ key, radix: radixSays[view.radix]() }));
    if (draft.value === '') view.select('loaded', view.range.from);
    if (draft.value.length < digitsInByte[view.radix]) draft.value += key.toUpperCase();
    if (draft.value.length === digitsInByte[view.radix]) advance();
  }

  function press(key: string): boolean {
    const drafting = draft.value !== '';
    if (key === ' ' || key === ',' || (drafting && key === 'Enter')) advance();
    else if (drafting && ['Backspace', 'Delete', 'Escape'].includes(key)) {
      draft.value = key === 'Backspace' ? draft.value.slice(0, -1) : '';
      view.remark = undefined;
    } else if (key === 'Delete' || key === 'Backspace') clearSelection();
    else if (key.length === 1) type(key);
    else return false;
    return true;
  }

  function finish(): void {
    store();
    draft.value = '';
  }

  watch([() => view.selection, () => view.radix, () => ramCase.run], () => (draft.value = ''), {
    flush: 'sync',
  });
  return { draft, finish, press };
}

export function clearSelection(): void {
  const [ramCase, view] = [useRamCase(), useMemoryView()];
  if (view.mayEdit()) ramCase.setRam(cleared(ramCase.run.ram, view.range.from, view.range.to));
}
