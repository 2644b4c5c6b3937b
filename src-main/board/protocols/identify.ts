import type { Dialogue } from './dialogue';

export const LOADER_PROMPT = /\r\nVirtLAB (OK|KO)>/;
const VERSION_COMMAND = '*if#';

const TESTER_REPLY = /Syntax error|Usage:|Writing \w+ to register|Reading from register/;
/** The tester echoes `#` last. If it was not swallowed by a half-typed command, a reply and a prompt follow. */
const ANSWERED = new RegExp(`${LOADER_PROMPT.source}|#\\r\\n(?:${TESTER_REPLY.source})[^>]*>`);

export type Identity = 'loader' | 'tester' | 'silent' | 'unknown';

/**
 * Finds out who is on a port with the one command that harms neither: the master answers with its version, and
 * the tester with syntax errors. The answer stays in `dialogue.heard`.
 */
export async function identify(dialogue: Dialogue, signal?: AbortSignal): Promise<Identity> {
  dialogue.forget();
  dialogue.link.send(VERSION_COMMAND);
  await dialogue.until(ANSWERED, signal);
  const { heard } = dialogue;
  if (LOADER_PROMPT.test(heard)) return 'loader';
  // A bare echo is the tester taking all four bytes for digits.
  if (TESTER_REPLY.test(heard) || heard === VERSION_COMMAND) return 'tester';
  return heard === '' ? 'silent' : 'unknown';
}
