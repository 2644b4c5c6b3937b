import { defineStore } from 'pinia';
import { computed, ref } from 'vue';
import { radixes, radixOfLab, type Radix } from '@shared/waves/values';
import { boxesOf } from './decoded';
import {
  decodingsOf,
  defaultRows,
  isBus,
  keyOf,
  resolveRows,
  withRowMoved,
  type Row,
  type SavedRow,
} from './rows';
import { useSource } from './source';
import { useView } from './view';

/** The rows of the chart, and the one that the keys act on. */
export const useRows = defineStore('timing-rows', () => {
  const source = useSource();
  const views = useView();
  const signals = computed(() => source.shown?.info.signals ?? []);
  const indexes = computed(() => new Map(signals.value.map(({ name }, index) => [name, index])));
  const offered = computed(() => decodingsOf(source.shown?.replay?.transactions ?? []));
  const usual = computed(() => radixOfLab(source.shown?.replay?.lab));
  // Compared as text, so that a zoom, which saves the view anew, does not make every row anew.
  const chosen = computed(() => JSON.stringify(views.view.rows ?? null));
  const saved = computed(
    () => (JSON.parse(chosen.value) as SavedRow[] | null) ?? defaultRows(signals.value, offered.value),
  );
  const rows = computed(() =>
    resolveRows(saved.value, signals.value, indexes.value, offered.value, usual.value),
  );
  const shownKeys = computed(() => new Set(saved.value.map(keyOf)));
  const boxes = computed(() => {
    const { transactions = [], periodPs = 1 } = source.shown?.replay ?? {};
    return {
      transactions: boxesOf(transactions, 'transactions', periodPs),
      expected: boxesOf(transactions, 'expected', periodPs),
    };
  });

  const selectedKey = ref('');
  const position = computed(() =>
    Math.max(
      rows.value.findIndex(({ key }) => key === selectedKey.value),
      0,
    ),
  );
  const selected = computed<Row | undefined>(() => rows.value[position.value]);

  const set = (changed: SavedRow[] | undefined): void => views.change({ rows: changed });

  function select(index: number): void {
    selectedKey.value = rows.value[Math.min(Math.max(index, 0), rows.value.length - 1)]?.key ?? '';
  }

  /** New rows go under the selected one. */
  function add(wanted: SavedRow[]): void {
    const added = wanted.filter((row) => !shownKeys.value.has(keyOf(row)));
    if (added.length === 0) return;
    const at = selectedKey.value && selected.value ? selected.value.place + 1 : saved.value.length;
    set([...saved.value.slice(0, at), ...added, ...saved.value.slice(at)]);
    selectedKey.value = keyOf(added[added.length - 1]);
  }

  function remove(key: string): void {
    const was = position.value;
    set(saved.value.filter((row) => keyOf(row) !== key));
    if (selectedKey.value && selected.value?.key !== selectedKey.value) select(was);
  }

  function amend(row: Row, changes: { radix?: Radix; bits?: boolean }): void {
    set(saved.value.map((kept, place) => (place === row.place ? { ...kept, ...changes } : kept)));
  }

  function nextRadix(row: Row): void {
    if (isBus(row)) amend(row, { radix: radixes[(radixes.indexOf(row.request.radix) + 1) % radixes.length] });
  }

  function toggleBits(row: Row): void {
    if ('signal' in row && row.open !== undefined) amend(row, { bits: !row.open });
  }

  /** Puts a row before another, or last. */
  function move(row: Row, before?: Row): void {
    set(withRowMoved(saved.value, row.place, before?.place ?? saved.value.length));
    selectedKey.value = row.key;
  }

  function shift(row: Row, by: 1 | -1): void {
    const others = rows.value.filter(({ place }, index) => place !== rows.value[index - 1]?.place);
    const at = others.findIndex(({ place }) => place === row.place);
    if (others[at + by]) move(row, others[by < 0 ? at - 1 : at + 2]);
  }

  return {
    signals,
    offered,
    saved,
    rows,
    shownKeys,
    boxes,
    selectedKey,
    position,
    selected,
    set,
    select,
    add,
    remove,
    removeRow: (row: Row) => remove(keyOf(saved.value[row.place])),
    amend,
    nextRadix,
    toggleBits,
    move,
    shift,
  };
});
