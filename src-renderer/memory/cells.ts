import { computed } from 'vue';
import { useFocus } from '@/stores/focus';
import { useReplay } from '@/stores/replay';
import { useRamCase } from './case-store';
import { cellText } from './entry';
import { useOutcome } from './outcome-store';
import { counterpartOf, holds } from './regions';
import { useMemoryView, type Layer } from './view-store';

export interface Cell {
  layer: Layer;
  address: number;
  text: string;
  selected: boolean;
  wrong: boolean;
  classes: (string | false | undefined)[];
}

/** How each cell looks. */
export function useCells(): (layer: Layer, address: number) => Cell {
  const [ramCase, outcome, view, shown, replays] = [
    useRamCase(),
    useOutcome(),
    useMemoryView(),
    useFocus(),
    useReplay(),
  ];
  const differing = computed(() => new Set(outcome.wrong));
  const counterpart = computed(() => counterpartOf(view.selection.head, ramCase.length));
  const regions = computed(() => Object.values(ramCase.regions));

  return (layer, address) => {
    const byte = view.bytesOf(layer)?.[address];
    const region = regions.value.find((each) => holds(each, address));
    const writtenAt = layer === 'actual' ? outcome.now?.writtenAt.get(address) : undefined;
    const given = ramCase[layer === 'expected' ? layer : 'loaded'].named[address] === 1;
    const selected = view.selection.layer === layer && holds(view.range, address);
    const differs = layer !== 'loaded' && differing.value.has(address);
    // The coded region fills in as the design writes it.
    const tinted = region && (region.name !== 'coded' || layer === 'expected' || writtenAt !== undefined);
    return {
      layer,
      address,
      text: byte === undefined ? '·' : cellText(byte, view.radix),
      selected,
      wrong: differs && layer === 'actual',
      classes: [
        tinted && region.name,
        ((!given && writtenAt === undefined) || (layer === 'actual' && replays.stale)) && 'faint',
        differs && (layer === 'actual' ? 'wrong' : 'wanted'),
        writtenAt === outcome.clock && 'fresh',
        layer === 'loaded' && outcome.reading === address && 'reading',
        layer === 'actual' && shown.focus?.address === address && 'marked',
        counterpart.value && holds(counterpart.value, address) && layer !== 'actual' && 'related',
        selected && view.selection.head === address && 'head',
      ],
    };
  };
}
