import { loaderSays, portSays } from '@shared/messages/board-link';
import type { Text } from '@shared/messages/text';
import { designError, inputError, missingError, type BancoError } from '@shared/problem';
import { blocksOf } from './blocks';
import type { Dialogue } from './dialogue';
import { identify, LOADER_PROMPT } from './identify';

export const KNOWN_FIRMWARE = '01.06';
const LOAD_ATTEMPTS = 3;

const VERSION = /(\d+\.\d+)#\r\nVirtLAB OK>/;
/** Before its verdict on a block the master echoes the CRC, and perhaps the brackets. */
const BLOCK_VERDICT = /^[<>0-9a-f]*([^<>0-9a-f])/i;
/** How long a master that has rejected a block gets to end the command by itself. */
const GIVE_UP_MS = 250;

export interface LoadObserver {
  /** From 0 to 1. */
  onProgress?(progress: number): void;
  onRetry?(why: Text): void;
}

const failure = (why: Text): BancoError => designError(why, { rule: 'load-failed' });

/**
 * The master port. Its other commands rewrite the board's own flash, so this is the only code that writes to it,
 * and all it can say is `*if#` and `*fcu…#`.
 */
export class Loader {
  constructor(
    private readonly dialogue: Dialogue,
    private readonly signal?: AbortSignal,
  ) {}

  async version(): Promise<string> {
    const { dialogue, signal } = this;
    const port = dialogue.link.path;
    // If a load was left unfinished, the first `#` only ends that.
    for (let asked = 0; asked < 2; asked++) {
      const identity = await identify(dialogue, signal);
      if (identity === 'tester') throw inputError(portSays.isTester({ port }));
      if (identity === 'silent') throw missingError(loaderSays.silent({ port }));
      if (identity === 'unknown') break;
      const version = VERSION.exec(dialogue.heard)?.[1];
      if (version) return version;
    }
    throw missingError(loaderSays.stranger({ port, heard: dialogue.quote }));
  }

  /** Returns the number of blocks. That the board took them all does not prove that the FPGA runs. */
  async load(image: Buffer, observer: LoadObserver = {}): Promise<number> {
    const blocks = blocksOf(image);
    for (let attempt = 1; ; attempt++) {
      const rejected = await this.attempt(image.length, blocks, observer);
      if (rejected === undefined) return blocks.length;
      const where = { block: rejected + 1, blocks: blocks.length };
      const answers = await this.abandon();
      if (!answers || attempt === LOAD_ATTEMPTS)
        throw failure(loaderSays.rejected({ ...where, attempts: attempt }));
      observer.onRetry?.(loaderSays.retrying({ ...where, next: attempt + 1 }));
    }
  }

  /** Returns the index of the block that was rejected, if one was. */
  private async attempt(size: number, blocks: string[], observer: LoadObserver): Promise<number | undefined> {
    const { dialogue, signal } = this;
    signal?.throwIfAborted();
    dialogue.forget();
    try {
      const opening = `fcu${size.toString(16).toUpperCase().padStart(8, '0')}`;
      const echo = await this.ask(`*${opening}`, new RegExp(opening, 'i'), 0, blocks.length);
      dialogue.forget(echo.index + opening.length);
      for (const [index, block] of blocks.entries()) {
        observer.onProgress?.(index / blocks.length);
        const [answer, verdict] = await this.ask(block, BLOCK_VERDICT, index, blocks.length);
        if (verdict === 'X') return index;
        if (verdict !== '.') throw await this.interruption();
        dialogue.forget(answer.length);
      }
    } catch (error) {
      // Left inside the command, the master would take whatever comes next for part of the image.
      if (signal?.aborted) await this.abandon().catch(() => undefined);
      throw error;
    }
    const [, status] = await this.ask('#', LOADER_PROMPT, blocks.length, blocks.length);
    if (status !== 'OK') throw failure(loaderSays.refused());
    return undefined;
  }

  private async ask(bytes: string, answer: RegExp, sent: number, blocks: number): Promise<RegExpExecArray> {
    const { dialogue } = this;
    dialogue.link.send(bytes);
    const match = await dialogue.until(answer, this.signal);
    if (match) return match;
    if (/^[<>#0-9a-f]*$/i.test(dialogue.heard)) throw failure(loaderSays.stalled({ sent, blocks }));
    throw await this.interruption();
  }

  /** Something came that is no part of a load: a prompt too early, or noise. */
  private async interruption(): Promise<BancoError> {
    const { dialogue } = this;
    if (await dialogue.until(LOADER_PROMPT, undefined, GIVE_UP_MS)) return failure(loaderSays.refused());
    const heard = dialogue.quote;
    await this.abandon();
    return designError(loaderSays.garbled({ heard }), { rule: 'garbled-reply' });
  }

  /** Ends the load command, unless the master has. Tells whether it is back at its prompt. */
  private async abandon(): Promise<boolean> {
    const { dialogue } = this;
    if (await dialogue.until(LOADER_PROMPT, undefined, GIVE_UP_MS)) return true;
    dialogue.link.send('#');
    return (
      (await dialogue.until(LOADER_PROMPT, undefined, this.signal?.aborted ? GIVE_UP_MS : undefined)) !== null
    );
  }
}
