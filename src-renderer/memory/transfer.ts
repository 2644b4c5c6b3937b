// Bytes into and out of the panel: the clipboard, and memory images.
import type { ImageBlocks } from '@shared/channels/memory';
import { blocksOf } from '@shared/memory';
import { imageExtensions, type ImageFormat, type Radix } from '@shared/memory-formats';
import { imageFormatSays, imageSays, radixSays } from '@shared/messages/images';
import { memorySays } from '@shared/messages/memory-panel';
import { joinTexts, type Text } from '@shared/messages/text';
import { BancoError, describeProblem, inputError } from '@shared/problem';
import { RAM_SIZE, type Block } from '@shared/simulation';
import { importCases } from '@/cases/actions';
import { call } from '@/core/bridge';
import { baseName, chooseFiles, copyText } from '@/core/files';
import { useCases } from '@/stores/cases';
import { useLayout } from '@/stores/layout';
import { useNotices } from '@/stores/notices';
import { useProject } from '@/stores/project';
import { useRamCase } from './case-store';
import { listText } from './entry';
import { useOutcome } from './outcome-store';
import { sizeOf, written } from './ram';
import { holds, type Range } from './regions';
import { useMemoryView, type Layer, type Remark } from './view-store';

/** Shows a refusal on the status line, beside the bytes that it left as they were. */
async function reporting(work: () => Promise<void>, offer?: Remark['offer']): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof BancoError) || error.problem.kind !== 'input') throw error;
    const { text, file, line } = error.problem;
    const placed = (language: keyof Text): string =>
      describeProblem({ text, line, file: file && baseName(file) }, language);
    useMemoryView().refuse(
      file ? { en: placed('en'), it: placed('it') } : line ? memorySays.onLine({ line, text }) : text,
      offer,
    );
  }
}

/** Tells what was assumed. Where the digits could be hex or decimal, the other reading is one click away. */
function announce(summary: Text, image: ImageBlocks, again: (radix: Radix) => Promise<void>): void {
  const { inferredRadix: radix, blocks, notes } = image;
  const texts = [
    summary,
    ...(radix ? [imageSays.valueRadix({ radix: radixSays[radix]() })] : []),
    ...notes.map(({ text }) => text),
  ];
  const either =
    radix &&
    radix !== 2 &&
    blocks.every(({ bytes }) => bytes.every((byte) => /^\d\d?$/.test(byte.toString(radix))));
  const other = radix === 16 ? 10 : 16;
  const run = (): Promise<void> => {
    useProject().undo();
    return again(other);
  };
  const offer = either ? { label: memorySays.readAs({ radix: radixSays[other]() }), run } : undefined;
  useMemoryView().remark = { text: joinTexts(texts), offer };
}

export function paste(text: string, radix?: Radix): Promise<void> {
  const [ramCase, view] = [useRamCase(), useMemoryView()];
  return reporting(async () => {
    if (!view.mayEdit()) return;
    const [target, start] = [ramCase.current?.name, view.range.from];
    const image = await call('memory:parse', { text, likelyRadix: view.radix, radix });
    if (ramCase.current?.name !== target) return;
    const blocks = image.blocks.map(({ address, bytes }) => ({
      address: address + (image.addressed ? 0 : start),
      bytes,
    }));
    const [first, last] = [blocks[0], blocks[blocks.length - 1]];
    const values = { count: sizeOf(blocks), address: first.address };
    if (last.address + last.bytes.length > RAM_SIZE) throw inputError(memorySays.pastEnd(values));
    ramCase.setRam(written(ramCase.run.ram, blocks));
    view.select('loaded', first.address + first.bytes.length - 1, first.address);
    announce(memorySays.pasted(values), image, (other) => paste(text, other));
  });
}

/** The generator's list goes on past its first message, and a bench has runs and assertions as well. */
function mayHoldCases({ format, blocks: [{ bytes }], addressed, inferredRadix }: ImageBlocks): boolean {
  if (format === 'vhdl') return true;
  return !addressed && inferredRadix === 10 && bytes.slice(1 + bytes[0]).some((byte) => byte !== 0);
}

/** Replaces the RAM of the run on show, or makes a case of the image. */
export function importImage(path: string, asNewCase: boolean, radix?: Radix): Promise<void> {
  const [ramCase, view] = [useRamCase(), useMemoryView()];
  useLayout().show('memory');
  const asCases = (undo: boolean): Remark['offer'] => ({
    label: memorySays.asCases(),
    run() {
      if (undo) useProject().undo();
      return importCases([path]).catch(useNotices().fail);
    },
  });
  return reporting(
    async () => {
      const target = ramCase.current?.name;
      const image = await call('memory:import', { path, radix });
      const file = baseName(path);
      const adds = asNewCase || !ramCase.editable || ramCase.current?.name !== target;
      if (adds) useCases().add([{ name: file, runs: [{ ram: image.blocks }] }]);
      else ramCase.setRam(image.blocks);
      view.select('loaded', image.blocks[0].address);
      const summary = memorySays.imported({
        count: sizeOf(image.blocks),
        file,
        format: imageFormatSays[image.format](),
      });
      announce(summary, image, (other) => importImage(path, adds, other));
      if (view.remark && !view.remark.offer && mayHoldCases(image))
        view.remark = { offer: asCases(true), text: view.remark.text };
    },
    /\.(?:txt|csv|vhdl?)$/i.test(path) ? asCases(false) : undefined,
  );
}

export async function chooseImage(): Promise<void> {
  const extensions = [...new Set(Object.values(imageExtensions).flat())];
  const [path] = await chooseFiles({
    title: memorySays.importImage(),
    filters: [{ name: memorySays.images(), extensions }],
  });
  if (path) await importImage(path, false);
}

/** A range in full. Without one: the length, and whatever was loaded, written or is not zero. */
function blocksIn(layer: Layer, range?: Range): Block[] {
  const ramCase = useRamCase();
  const bytes = useMemoryView().bytesOf(layer) ?? [];
  const given = ramCase[layer === 'expected' ? layer : 'loaded'].named;
  const writes = layer === 'actual' ? useOutcome().now?.writtenAt : undefined;
  const wanted = (address: number): boolean =>
    range
      ? holds(range, address)
      : address === 0 || given[address] === 1 || bytes[address] !== 0 || writes?.has(address) === true;
  const named = new Uint8Array(RAM_SIZE).map((_, address) => Number(wanted(address)));
  const address = named.findIndex((taken, at) => taken === 1 && !(bytes[at] >= 0));
  if (address >= 0) throw inputError(memorySays.undefinedAt({ address }));
  return blocksOf({ bytes: Uint8Array.from(bytes), named });
}

export function selectionAsText(): string {
  const { bytesOf, selection, range, radix } = useMemoryView();
  return listText(Array.from(bytesOf(selection.layer)?.subarray(range.from, range.to + 1) ?? []), radix);
}

/** The selection, or everything when only one cell is selected. */
export function copyAsVhdl(): Promise<void> {
  const view = useMemoryView();
  return reporting(async () => {
    const blocks = blocksIn(view.selection.layer, view.range.to > view.range.from ? view.range : undefined);
    await copyText(await call('memory:as-vhdl', { blocks }));
    view.remark = { text: memorySays.copiedVhdl({ count: sizeOf(blocks) }) };
  });
}

export function exportImage(layer: Layer, format: ImageFormat, range?: Range): Promise<void> {
  return reporting(async () => {
    const name = useRamCase().current?.name ?? '';
    const path = await call('memory:export', { name, format, blocks: blocksIn(layer, range) });
    if (path) useMemoryView().remark = { text: memorySays.exported({ file: baseName(path) }) };
  });
}
