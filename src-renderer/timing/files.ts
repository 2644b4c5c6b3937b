import { timingSays as say } from '@shared/messages/timing';
import { call } from '@/core/bridge';
import { baseName, chooseFiles, saveFile } from '@/core/files';
import { useNotices } from '@/stores/notices';
import { useRows } from './row-store';
import { useSource, type Source } from './source';

export async function chooseWaveform(): Promise<void> {
  const [path] = await chooseFiles({
    title: say.openTitle(),
    filters: [{ name: say.vcdFiles(), extensions: ['vcd'] }],
  });
  if (path) await useSource().open(path);
}

function fileName({ replay, path = '' }: Source, extension: string): string {
  const stem = replay?.case.name ?? `${baseName(path).replace(/\.[^.]*$/, '')}-chart`;
  return `${stem.replace(/[^\p{L}\d._-]+/gu, '-').slice(0, 100)}.${extension}`;
}

/** All of a case. Of a file, which the user has already, only the rows of the chart. */
export async function saveVcd(): Promise<void> {
  const source = await useSource().ready();
  if (!source) return;
  const shown = useRows().rows.flatMap((row) => ('signal' in row ? row.request.signal : []));
  const signals = source.replay || shown.length === 0 ? undefined : [...new Set(shown)];
  const path = await call('waves:save-vcd', {
    trace: source.info.id,
    name: fileName(source, 'vcd'),
    signals,
  });
  if (path) useNotices().inform(say.saved({ file: baseName(path) }));
}

export async function savePng(): Promise<void> {
  const source = await useSource().ready();
  if (!source) return;
  const { drawPicture, MOST_ROWS } = await import('./picture');
  const dialog = { name: fileName(source, 'png'), filters: [{ name: say.pngFiles(), extensions: ['png'] }] };
  const path = await saveFile(dialog, await drawPicture(source));
  if (!path) return;
  const file = baseName(path);
  useNotices().inform(
    useRows().rows.length > MOST_ROWS ? say.savedRows({ file, rows: MOST_ROWS }) : say.saved({ file }),
  );
}
