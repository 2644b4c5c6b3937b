import { mkdtempSync, rmSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const live = new Set<string>();
// Windows keeps a folder locked for a moment after the process that ran in it has ended.
const thoroughly = { recursive: true, force: true, maxRetries: 5 };

process.on('exit', () => live.forEach((folder) => rmSync(folder, thoroughly)));

/** A temporary folder, which goes at the latest when Banco ends. */
export function makeScratch(): string {
  const folder = mkdtempSync(join(tmpdir(), 'banco-'));
  live.add(folder);
  return folder;
}

export async function removeScratch(folder: string): Promise<void> {
  await rm(folder, thoroughly);
  live.delete(folder);
}

export async function withScratch<Result>(use: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = makeScratch();
  try {
    return await use(folder);
  } finally {
    await removeScratch(folder);
  }
}
