import { onMounted, onUnmounted, watch, type Ref } from 'vue';
import { RAM_SIZE } from '@shared/simulation';
import { useNotices } from '@/stores/notices';
import { moved } from './grid-keys';
import { useOutcome } from './outcome-store';
import { ROW_HEIGHT } from './row-window';
import { paste, selectionAsText } from './transfer';
import { clearSelection, useTyping } from './typing';
import { useMemoryView, type Layer } from './view-store';

interface Grid {
  grid: Ref<HTMLElement | null>;
  layers: Layer[];
  columns: Ref<number>;
  rowsInView: Ref<number>;
  start: number;
}

const clipboardEvents = ['copy', 'cut', 'paste'] as const;

function cellOf(target: EventTarget | null): { layer: Layer; address: number } | undefined {
  const { layer, address } = (target as HTMLElement | null)?.dataset ?? {};
  return layer ? { layer: layer as Layer, address: Number(address) } : undefined;
}

/** The pointer, the keyboard and the clipboard, for one grid. */
export function useGridInput({ grid, layers, columns, rowsInView, start }: Grid): {
  draft: Ref<string>;
  listeners: object;
} {
  const view = useMemoryView();
  const outcome = useOutcome();
  const typing = useTyping();
  /** Where the selection was when it last left for the other grid. */
  let left = { layer: layers[0], anchor: start, head: start };
  let dragging = false;
  const active = (): boolean => layers.includes(view.selection.layer);
  watch(
    () => view.selection,
    (selection) => active() && (left = selection),
  );

  function pointerdown(event: PointerEvent): void {
    const cell = cellOf(event.target);
    if (!cell || event.button !== 0) return;
    typing.finish();
    const extending = event.shiftKey && view.selection.layer === cell.layer;
    view.select(cell.layer, extending ? view.selection.anchor : cell.address, cell.address);
    if (!extending) outcome.visit(cell.address);
    dragging = true;
    grid.value?.setPointerCapture(event.pointerId);
  }

  function pointermove({ clientX, clientY }: PointerEvent): void {
    if (!dragging || !grid.value) return;
    const { layer, anchor, head } = view.selection;
    const { top, bottom } = grid.value.getBoundingClientRect();
    const beyond = clientY < top + ROW_HEIGHT ? -1 : clientY > bottom ? 1 : 0;
    const address = beyond
      ? head + beyond * columns.value
      : cellOf(document.elementFromPoint(clientX, clientY))?.address;
    const inside = beyond !== 0 || grid.value.contains(document.elementFromPoint(clientX, clientY));
    if (inside && address !== undefined && address !== head) view.select(layer, anchor, address);
  }

  function keydown(event: KeyboardEvent): void {
    const { layer, anchor, head } = view.selection;
    const command = event.ctrlKey || event.metaKey;
    const target = event.altKey ? undefined : moved(event, head, columns.value, rowsInView.value);
    // A shortcut such as Save must find the byte that is being typed.
    if (command || target !== undefined || /^F\d/.test(event.key)) typing.finish();
    const beside =
      event.key === 'Tab' && !command ? layers[layers.indexOf(layer) + (event.shiftKey ? -1 : 1)] : undefined;

    if (target !== undefined) view.select(layer, event.shiftKey ? anchor : target, target);
    else if (beside) view.select(beside, anchor, head);
    else if (command && event.key === 'a') view.select(layer, RAM_SIZE - 1, 0);
    else if (command || event.altKey) return;
    else if (event.key === 'Enter' && typing.draft.value === '') outcome.visit(head);
    else if (!typing.press(event.key)) return;
    event.preventDefault();
  }

  /** The browser sends these to the page's text selection, of which a grid has none. */
  function onClipboard(event: ClipboardEvent): void {
    if (document.activeElement !== grid.value || !event.clipboardData) return;
    event.preventDefault();
    if (event.type === 'paste') paste(event.clipboardData.getData('text/plain')).catch(useNotices().fail);
    else event.clipboardData.setData('text/plain', selectionAsText());
    if (event.type === 'cut') clearSelection();
  }

  onMounted(() => clipboardEvents.forEach((name) => document.addEventListener(name, onClipboard)));
  onUnmounted(() => clipboardEvents.forEach((name) => document.removeEventListener(name, onClipboard)));

  const listeners = {
    pointerdown,
    pointermove,
    lostpointercapture: () => (dragging = false),
    keydown,
    focus: () => active() || view.select(left.layer, left.anchor, left.head),
    blur: typing.finish,
  };
  return { draft: typing.draft, listeners };
}
