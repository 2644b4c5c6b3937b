// Results of synthesis, kept by the content of what went in. A cache that cannot be read or written is only slow.
import { createHash } from 'node:crypto';
import { mkdir, readdir, readFile, rm, stat, utimes } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { version } from '../../../../package.json';
import type { HdlDesign } from '../../../hdl/design';
import { cacheFolder } from '../../../system/paths';
import { findTool, type ToolName } from '../../../system/tools';
import { writeWhole } from '../../../system/write-file';

const MOST_ENTRIES = 400;

const digest = (content: string | Uint8Array): string => createHash('sha256').update(content).digest('hex');

/** Another build of a tool has another size or date, which is quicker to ask than its version. */
async function stampOf(tool: ToolName): Promise<string> {
  const path = findTool(tool);
  const stats = path === undefined ? undefined : await stat(path);
  return `${path} ${stats?.size} ${stats?.mtimeMs}`;
}

/** Equal for two copies of a design, wherever they lie, while the tools stay the same. */
export async function contentKey({ language, top, files, dataFiles = [] }: HdlDesign): Promise<string> {
  const data = await Promise.all(dataFiles.map(({ path }) => readFile(path).then(digest, () => '')));
  const tools = language === 'vhdl' ? await Promise.all([stampOf('ghdl'), stampOf('yosys')]) : [];
  const sources = files.map(({ path, text }) => [/\.sv$/i.test(path), text]);
  // The name of a built file holds a hash of its code.
  return digest(JSON.stringify([version, basename(__filename), tools, language, top, sources, data]));
}

async function store(folder: string, file: string, json: string): Promise<void> {
  await mkdir(folder, { recursive: true });
  await writeWhole(file, `${digest(json)}\n${json}`);
  const names = await readdir(folder);
  if (names.length <= MOST_ENTRIES) return;
  const dated = await Promise.all(
    names.map(async (name) => ({ name, used: (await stat(join(folder, name))).mtimeMs })),
  );
  for (const { name } of dated.sort((a, b) => b.used - a.used).slice(MOST_ENTRIES / 2))
    await rm(join(folder, name));
}

/** The entry of this name, made if need be. Each `file` in it is kept as an index among the design's files. */
export async function cached<Entry>(
  name: string,
  { files }: HdlDesign,
  make: () => Promise<Entry>,
): Promise<Entry> {
  const folder = join(cacheFolder(), 'synthesis');
  const file = join(folder, `${name}.json`);
  const [sum, kept] = (await readFile(file, 'utf8').catch(() => '')).split('\n');
  if (kept !== undefined && sum === digest(kept)) {
    await utimes(file, new Date(), new Date()).catch(() => undefined);
    return JSON.parse(kept, (key, value: unknown) =>
      key === 'file' ? files[Number(value)]?.path : value,
    ) as Entry;
  }
  const entry = await make();
  const json = JSON.stringify(entry, (key, value: unknown) =>
    key === 'file' ? files.findIndex(({ path }) => path === value) : value,
  );
  await store(folder, file, json).catch(() => undefined);
  return entry;
}
