import type { LfsrTrace } from '@shared/channels/registers';
import { DATA_IN } from '@shared/labs/crc-spi';
import { valueAt } from '@shared/recording';
import type { Replay } from '@shared/report';

/**
 * The design's own LFSR while it works on the last word written. Designs name it as they please, so it is the
 * 16-bit signal with a likely name that changes most in that time.
 */
export function lfsrTrace({
  recording,
  transactions,
}: Pick<Replay, 'recording' | 'transactions'>): LfsrTrace | undefined {
  const { periodPs, signals } = recording;
  const last = transactions
    .map(({ kind, address }) => kind === 'write' && address === DATA_IN)
    .lastIndexOf(true);
  if (last < 0) return undefined;
  const from = transactions[last].from * periodPs;
  const to = (transactions.slice(last + 1).find(({ kind }) => kind !== 'read')?.from ?? Infinity) * periodPs;

  const candidates = signals.filter(
    ({ name, width }) => width === 16 && /lfsr|(crc|remainder|resto)[^.]*$/i.test(name),
  );
  const traces = candidates.map((signal) => {
    const changes = [from, ...signal.times.filter((time) => time > from && time < to)]
      .map((time) => ({ clock: Math.ceil(time / periodPs), bits: valueAt(signal, time) ?? '' }))
      .filter(({ bits }) => /^[01]+$/.test(bits))
      .map(({ clock, bits }) => ({ clock, value: parseInt(bits, 2) }));
    return { signal: signal.name, changes };
  });
  // A register that takes a word in one clock has no shifts to show.
  return traces
    .filter(({ changes }) => changes.length > 3)
    .sort((a, b) => b.changes.length - a.changes.length)[0];
}
