import type { Recording } from '@shared/recording';
import type { Observation, Script } from '@shared/simulation';

/** A design plugged into a socket, ready to be clocked. This is all that the rest of Banco asks of an engine. */
export interface Player {
  /** One observation a script, in order. Both sides are streams, so memory does not grow with their number. */
  play(scripts: Iterable<Script>, signal: AbortSignal): AsyncIterable<Observation>;
  /** Plays one script from power-on and records every signal. */
  record(script: Script, signal: AbortSignal): Promise<{ observation: Observation; recording: Recording }>;
}
