import { join } from 'node:path';
import { portRoles, servedNames, type PortRole } from '@shared/board/ports';
import { virtualSays } from '@shared/messages/board-steps';
import { missingError } from '@shared/problem';
import { withScratch } from '../../system/scratch';
import type { VirtualBoard } from './board';
import { openTerminal, type Terminal } from './terminal';

/**
 * Serves a virtual board on two pseudo-terminals until `signal` aborts. They go with the board's power and come back
 * under the same paths, as USB ports do.
 */
export async function serveBoard(
  board: VirtualBoard,
  signal: AbortSignal,
  onReady: (paths: Record<PortRole, string>) => void,
): Promise<void> {
  if (process.platform === 'win32') throw missingError(virtualSays.noTerminals());
  await withScratch(async (folder) => {
    const terminals = new Map<PortRole, Terminal>();
    let failed!: (error: unknown) => void;
    const stopped = new Promise<void>((resolve, reject) => {
      failed = reject;
      if (signal.aborted) resolve();
      signal.addEventListener('abort', () => resolve(), { once: true });
    });

    const plugIn = async (): Promise<void> => {
      for (const role of portRoles) {
        const input = (bytes: string): void => board.input(role, bytes);
        terminals.set(role, await openTerminal(folder, servedNames[role], { input, failed }));
      }
    };
    const unplug = async (): Promise<void> => {
      await Promise.all([...terminals.values()].map((terminal) => terminal.close()));
      terminals.clear();
    };
    const onOutput = (role: PortRole, bytes: string): void => terminals.get(role)?.write(bytes);
    const onPower = (on: boolean): void => {
      changes = changes.then(on ? plugIn : unplug).catch(failed);
    };

    const paths = { tester: join(folder, servedNames.tester), loader: join(folder, servedNames.loader) };
    let changes = plugIn()
      .then(() => onReady(paths))
      .catch(failed);
    board.on('output', onOutput).on('power', onPower);
    try {
      await stopped;
    } finally {
      board.off('output', onOutput).off('power', onPower);
      await changes;
      await unplug();
    }
  });
}
