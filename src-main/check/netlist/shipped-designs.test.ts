// Every VHDL design under examples/, right or faulty, does on the netlist what it does on GHDL, clock for clock.
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkRequest } from '@shared/check-options';
import { labs } from '../../labs';
import { shippedFile } from '../../system/paths';
import { expectSameValues, samplesOf } from '../../testing/netlist';
import { neverCancelled, sessionOn } from '../session';
import { subjectOf } from '../subject';

const signal = neverCancelled();

/** These cannot be run, cannot be synthesized, or are there to show that a netlist can differ. */
const leftOut = /(?:compile-error|unsafe-source|endless-loop|behavioural|synthesis-mismatch)\.vhd$/;

/** A file is a design, unless it is part of a built-in design that fills a folder. */
function designsOf({ name, builtins }) {
  const folders = builtins.filter(({ twin }) => twin.length > 1).map(({ twin }) => join(dirname(twin[0])));
  const files = readdirSync(shippedFile('examples', name), { recursive: true }).map((file) =>
    join('examples', name, file),
  );
  const single = files.filter((file) => file.endsWith('.vhd') && !folders.includes(dirname(file)));
  return [...folders, ...single.filter((file) => !leftOut.test(file))];
}

/** A few cases of each group of the standard suite, but for the longest. */
function someScripts({ lab, setup }) {
  const cases = lab
    .standard(setup, 1)
    .flatMap(({ count, at }) => [...new Set([0, count >> 1, count - 1])].map(at));
  return cases.map((testCase) => lab.script(testCase, setup)).filter(({ steps }) => steps.length < 3000);
}

const before = (end, triples) => Array.from(triples).filter((_, index) => triples[index - (index % 3)] < end);

function expectSameClocks(socket, built, written) {
  // A source can abort where hardware goes on, and both are compared up to there.
  const stops = written.end === 'aborted' || written.end === 'hung';
  const outline = ({ end, cycles, stepStarts }) => ({ end, cycles, stepStarts: Array.from(stepStarts) });
  if (!stops) expect(outline(built)).toEqual(outline(written));
  const end = Math.min(built.cycles, written.cycles);
  for (const [pin, { role, watched }] of socket.pins.entries()) {
    if (watched)
      expectSameValues(...[built, written].map((each) => samplesOf(each, pin).slice(0, end)), role);
  }
  expectSameValues(before(end, built.writes), before(end, written.writes), 'writes');
  return end;
}

describe.each(labs)('$name', (lab) => {
  test.concurrent.each(designsOf(lab))('%s', async (path) => {
    const subject = await subjectOf(checkRequest({ paths: [shippedFile(path)] }), signal);
    // Surveying on the netlist takes a fraction of the time.
    const netlist = await sessionOn(subject, 'netlist', signal);
    const source = await sessionOn(subject, 'ghdl', signal, netlist);
    try {
      const scripts = someScripts(netlist);
      const [built, written] = await Promise.all([netlist.play(scripts), source.play(scripts)]);
      const clocks = written.map((observation, index) =>
        expectSameClocks(lab.socket, built[index], observation),
      );
      expect(Math.max(...clocks)).toBeGreaterThan(4);
    } finally {
      await Promise.all([netlist.close(), source.close()]);
    }
  });
});
