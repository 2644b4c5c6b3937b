// The recursive lab on real VHDL: right designs pass in any style, and each fault gets its own name.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkRequest } from '@shared/check-options';
import { timeOfClock, valueAt } from '@shared/recording';
import { labNamed } from '../labs';
import { shippedFile } from '../system/paths';
import { checkFiles, checkSource, edited, found } from '../testing/designs';
import { folderWith } from '../testing/helpers';
import { runCheck } from './run-check';
import { replayCase } from './session';

const folder = (name) => shippedFile('examples', 'recursive-encoder', name);
const example = (name) => `${folder(name)}.vhd`;
const namesIn = (name) => readdirSync(folder(name)).map((file) => file.replace('.vhd', ''));
const plainWith = (...pairs) => edited(readFileSync(example('plain'), 'utf8'), ...pairs);

/** One case of each kind, for where the whole suite is not the point. */
const oneOfEach = {
  only: ['vector-ones', 'impulse', 'reset-at-20-zeros', 'short-reset-5', 'busy-reset-2', 'stream-1'],
};

describe('right designs', () => {
  const styles = {
    'falling-edge': { latency: 0, resetActive: 'high' },
    'one-register': { latency: 0, resetActive: 'low' },
    structural: { latency: 2, pins: 'clock=n5 reset=n3 input=n2 systematic=n4 parity=n1' },
    transposed: { latency: 3, pins: expect.stringContaining('systematic=output(0) parity=output(1)') },
    'vector-output': {
      resetActive: 'low',
      heldHigh: 'i_en',
      pins: expect.stringContaining('parity=o_code(0)'),
    },
  };

  test.each(namesIn('styles'))('%s.vhd passes as written and as synthesized', async (name) => {
    const report = await checkFiles([example(`styles/${name}`)], {
      ...oneOfEach,
      engines: ['ghdl', 'netlist'],
    });
    expect(report).toMatchObject({ verdict: 'pass', findings: [], figures: styles[name] });
    expect(report.engines).toMatchObject([{ cases: 6 }, { name: 'netlist', cases: 6, failed: 0 }]);
  });

  test('plain.vhd passes the whole suite', async () => {
    const report = await checkFiles([example('plain')]);
    expect(report).toMatchObject({
      lab: 'recursive-encoder',
      verdict: 'pass',
      findings: [],
      figures: { latency: 1 },
    });
    expect(report.engines[0].cases).toBe(151);
  });

  test.each(['ghdl', 'netlist'])('the bits of a vector are recorded each by itself on %s', async (engine) => {
    const request = checkRequest({ paths: [example('styles/transposed')] });
    const { recording } = await replayCase(
      request,
      { name: 'five', runs: [{ bits: '10100000' }] },
      { engine },
    );
    const bitsOf = (role) => {
      const signal = recording.signals.find((each) => each.role === role);
      return Array.from({ length: 8 }, (_, bit) =>
        valueAt(signal, timeOfClock(bit + 5, recording.periodPs)),
      ).join('');
    };
    expect([bitsOf('systematic'), bitsOf('parity')]).toEqual(['10100000', '10111110']);
  });
});

test('the built-in design equals its VHDL twin on every pin and register, at every clock', async () => {
  const bits = (index) => labNamed('recursive-encoder').random('', 7, index, 200).runs[0].bits;
  const runs = [{}, { noReset: true }, {}, { reset: 'short' }, { reset: 'busy' }].map((run, index) => ({
    ...run,
    bits: bits(index),
  }));
  const [model, twin] = await Promise.all(
    ['model', 'ghdl'].map((engine) =>
      replayCase(checkRequest({ builtin: 'shift-registers' }), { name: 'eventful', runs }, { engine }),
    ),
  );
  const byClock = ({ recording, observation }, name) => {
    const signal = recording.signals.find((each) => each.name === name);
    return Array.from({ length: observation.cycles }, (_, clock) =>
      valueAt(signal, timeOfClock(clock, recording.periodPs)),
    );
  };
  expect(model.observation.cycles).toBe(1012);
  for (const name of ['rst', 'x', 'a_k', 'c_k', 'reg_a', 'reg_c'])
    expect(byClock(twin, name), name).toEqual(byClock(model, name));
  expect(twin.faults).toEqual([]);
});

describe('faulty examples', () => {
  const stated = (name) =>
    /^-- ([\w-]+)(?:, (?!a warning)([\w-]+))?/.exec(readFileSync(example(`faults/${name}`), 'utf8'));

  test.each(namesIn('faults'))(
    '%s.vhd gets the finding that its first line states, and no other',
    async (name) => {
      const [, rule, cause] = stated(name);
      const report = await checkFiles([example(`faults/${name}`)], oneOfEach);
      expect(found(report)).toEqual([cause ? `${rule}/${cause}` : rule]);
      expect(report.verdict).toBe(cause ? 'fail' : 'pass');
    },
  );

  test('show every rule', () => {
    const shown = new Set(namesIn('faults').map((name) => stated(name)[1]));
    expect(shown).toEqual(new Set(Object.keys(labNamed('recursive-encoder').rules)));
  });

  test.each([
    [{ latency: 2 }, 'wrong-latency'],
    [{ resetActive: 'low' }, 'wrong-reset-polarity'],
    [{ pins: { systematic: 'c_k' } }, 'swapped-outputs'],
  ])('the setting %j is obeyed, and named as the cause', async (setting, cause) => {
    expect(found(await checkFiles([example('plain')], { only: ['vector-five'], ...setting }))).toEqual([
      `wrong-output/${cause}`,
    ]);
  });
});

describe('faults that hide', () => {
  test('one in a single state of the registers is found by the standard suite', async () => {
    const source = plainWith([
      'xor c(10);',
      `xor c(10) when (x & a & c) /= "101101110010110" else x xor a(3) xor a(4);`,
    ]);
    const report = await checkSource(source, { only: ['vector-ones', 'every-transition'] });
    expect(report).toMatchObject({
      findings: [{ rule: 'wrong-output', cause: 'not-linear', case: 'every-transition' }],
    });
    expect(report.findings[0].smallest.runs[0].bits.length).toBeLessThanOrEqual(64);
  });

  test('state that a busy input leaves in the feedback is an error, not a warning', async () => {
    const source = plainWith(["        c <= (others => '0');", "        c <= (1 => x, others => '0');"]);
    expect(await checkSource(source, oneOfEach)).toMatchObject({
      verdict: 'fail',
      findings: [{ rule: 'reset-recovery' }],
    });
  });

  test('a signal missing from a sensitivity list is one finding, and not one of the reset', async () => {
    const source = plainWith(
      ['  parity <= x', '  process (x) begin parity <= x'],
      ['xor c(10);', 'xor c(10); end process;'],
    );
    const report = await checkSource(source, { only: ['vector-ones', 'reset-at-2-zeros'] });
    expect(report.engines[0].failed).toBe(2);
    expect(found(report)).toEqual(['wrong-output/not-linear']);
  });

  test('a dead register is not taken for crossed inputs', async () => {
    const report = await checkSource(plainWith(['a <= x & a(1 to 3);', '']), { only: ['vector-five'] });
    expect(report.figures.pins).toBe('clock=clk reset=rst input=x systematic=a_k parity=c_k');
    expect(found(report)).toEqual(['wrong-output/stuck-output']);
  });

  test('one that takes 100,000 clocks is found by the deep suite on the netlist', async () => {
    const source = plainWith(
      ['  signal parity', '  signal age : natural range 0 to 131071 := 0;\n  signal parity'],
      [
        '      c <= parity & c(1 to 9);',
        '      c <= parity & c(1 to 9);\n      age <= (age + 1) mod 131072;\n      if age = 100000 then c(1) <= not parity; end if;',
      ],
    );
    const paths = [join(folderWith({ 'design.vhd': source }), 'design.vhd')];
    const report = await runCheck(
      checkRequest({ paths }, { suite: 'deep', engines: ['netlist'], only: ['stream-1', 'long-stream-1'] }),
    );
    expect(report).toMatchObject({
      findings: [{ rule: 'wrong-output', case: 'long-stream-1', cycle: 100_001 }],
    });
  });
});
