import { spawn } from 'node:child_process';
import { virtualSays } from '@shared/messages/board-steps';
import { missingError } from '@shared/problem';
import { requireTool } from '../../system/tools';

export interface Terminal {
  write(bytes: string): void;
  close(): Promise<void>;
}

export interface TerminalListener {
  input(bytes: string): void;
  /** socat ended without being asked to. */
  failed(error: Error): void;
}

/** A pseudo-terminal, reached through the link `name` in `folder`. socat ends with its input, so it never outlives Banco. */
export function openTerminal(folder: string, name: string, listener: TerminalListener): Promise<Terminal> {
  // The link is relative, because socat would read a comma in the folder's path as the start of an option.
  const args = ['-d', '-d', `pty,rawer,link=${name}`, 'stdio'];
  // Detached, it does not get the Ctrl+C that is meant for Banco.
  const socat = spawn(requireTool('socat'), args, { cwd: folder, detached: true });
  const ended = new Promise<void>((resolve) => socat.on('close', () => resolve()));
  let state: 'starting' | 'open' | 'closing' = 'starting';
  let log = '';

  const terminal: Terminal = {
    write: (bytes) => void socat.stdin.write(bytes, 'latin1'),
    close: () => {
      state = 'closing';
      socat.kill();
      return ended;
    },
  };

  return new Promise((resolve, reject) => {
    socat.on('error', (error) => (log = error.message));
    // A write can race with the end of socat, which is dealt with below.
    socat.stdin.on('error', () => undefined);
    socat.stdout.setEncoding('latin1').on('data', (bytes: string) => listener.input(bytes));
    socat.stderr.setEncoding('utf8').on('data', (words: string) => {
      log = (log + words).slice(-1000);
      if (state !== 'starting' || !log.includes('starting data transfer loop')) return;
      state = 'open';
      resolve(terminal);
    });
    void ended.then(() => {
      const error = missingError(virtualSays.socatFailed({ words: log.trim().split('\n').at(-1) ?? '' }));
      if (state === 'starting') reject(error);
      else if (state === 'open') listener.failed(error);
    });
  });
}
