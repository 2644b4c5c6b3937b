import { describe, expect, it } from 'vitest';
import { checkOptionsSchema } from '@shared/check-options';
import { trellisOf } from '@shared/coding/convolutional';
import { LAB_TAPS, labCode, streamCaseSchema } from '@shared/labs/recursive-encoder';
import { modelPlayer } from '../../engines/model/player';
import { caseOf } from './cases';
import { lab } from './index';
import { ShiftRegisters } from './shift-registers';
import { INPUT } from './socket';

const [{ wiring }] = lab.builtins;
const casesOf = (groups) =>
  groups.flatMap(({ count, at }) => Array.from({ length: count }, (_, index) => at(index)));

async function bench(taps = LAB_TAPS) {
  const player = modelPlayer(() => new ShiftRegisters(taps), lab.socket, wiring);
  const play = async (scripts) => {
    const observations = [];
    for await (const each of player.play(scripts, new AbortController().signal)) observations.push(each);
    return observations;
  };
  const { setup, figures } = await lab.survey([wiring], () => play, checkOptionsSchema.parse({}));
  const failures = async (cases) =>
    (await play(cases.map((each) => lab.script(each, setup)))).flatMap((observation, index) =>
      lab.judge(cases[index], observation, setup).map((fault) => ({ case: cases[index], fault })),
    );
  return { play, setup, figures, failures };
}

async function diagnosis(taps) {
  const { play, setup, failures } = await bench({ ...LAB_TAPS, ...taps });
  const [failure] = await failures(casesOf(lab.standard(setup, 1).slice(0, 2)));
  const { fault } = await lab.explain(failure, play, setup);
  return { ...fault, notes: fault.notes.map(({ en }) => en).join(' ') };
}

describe('the built-in design', () => {
  it('passes the standard suite at latency 1', async () => {
    const { setup, figures, failures } = await bench();
    const cases = casesOf(lab.standard(setup, 1));
    expect(figures).toMatchObject({ latency: 1, resetActive: 'high' });
    expect(await failures(cases)).toEqual([]);
    for (const each of cases) streamCaseSchema.parse(each);
    expect(new Set(cases.map(({ name }) => name)).size).toBe(cases.length);
  });

  it.each([true, false])('passes a soak, link by link and joined (reset: %s)', async (reset) => {
    const { failures } = await bench();
    const links = [0, 1, 2, 3].map((index) => lab.chain.link(lab.random('soak', 1, index), reset));
    expect(await failures([lab.chain.join([links[0]]), ...links.slice(1)])).toEqual([]);
    expect(await failures([lab.chain.join(links)])).toEqual([]);
  });
});

describe('wrong taps', () => {
  it('are solved for, whichever single stage is wrong', async () => {
    for (const [register, first] of [
      ['a', 0],
      ['c', 1],
    ]) {
      const vector = LAB_TAPS[register].padEnd(12, '0');
      for (const [stage, digit] of [...vector].entries()) {
        const taps = { [register]: vector.slice(0, stage) + (1 - digit) + vector.slice(stage + 1) };
        const term = `${register}[k${stage + first === 0 ? '' : `−${stage + first}`}]`;
        expect(await diagnosis(taps)).toMatchObject({
          rule: 'wrong-output',
          cause: 'wrong-taps',
          notes: expect.stringContaining(
            digit === '1' ? `It does not tap ${term}.` : `It taps ${term}, which`,
          ),
        });
      }
    }
  });

  it.each([
    [{ a: '10101' }, 'It taps a[k−2] instead of a[k−3].'],
    [{ c: '0000001001' }, 'computes c[k] = a[k] ⊕ a[k−3] ⊕ a[k−4] ⊕ c[k−7] ⊕ c[k−10], and the lab asks'],
    [
      { c: '00000000101' },
      'It taps c[k−9], c[k−11] instead of c[k−8], c[k−10]. Each of these is one stage off.',
    ],
    // These cancel against the feedback, so the shortest register with their output has quite other taps.
    [{ a: '100011' }, 'It taps a[k−5] instead of a[k−3]. Each of these is one stage off.'],
    [
      { a: '11001', c: '1010000000' },
      'c[k−1], c[k−3] instead of c[k−8], c[k−10]. That is the tap vector read from',
    ],
    [{ c: '0' }, 'It does not tap c[k−8], c[k−10].'],
  ])('%j are named', async (taps, sentence) => {
    expect((await diagnosis(taps)).notes).toContain(sentence);
  });

  it('are not taken for a fault of the reset', async () => {
    const { play, setup, failures } = await bench({ ...LAB_TAPS, c: '000000010' });
    const [failure] = await failures([caseOf('two', '1', '100000000000')]);
    expect(failure.fault.rule).toBe('reset-recovery');
    expect((await lab.explain(failure, play, setup)).fault).toMatchObject({
      rule: 'wrong-output',
      cause: 'wrong-taps',
    });
  });

  it('shrink to an impulse just long enough to show them', async () => {
    const { failures } = await bench({ ...LAB_TAPS, c: '0000000100' });
    let smallest = lab.random('long', 1, 0, 3000);
    for (let next; ([next] = await failures([...lab.smaller(smallest)])).length > 0;) smallest = next.case;
    expect(smallest.runs).toEqual([{ bits: '10000000000' }]);
  });
});

it('one stream of the standard suite takes the two registers through every value, with either bit next', () => {
  const [{ runs }] = casesOf(lab.standard({}, 1).filter(({ name }) => name === 'every-transition'));
  const model = new ShiftRegisters();
  const [a, c] = model.probes();
  const seen = new Set();
  for (const bit of runs[0].bits) {
    seen.add((a.read() << 11) | (c.read() << 1) | Number(bit));
    model.pins[INPUT] = Number(bit);
    model.rise();
  }
  expect(seen.size).toBe(2 ** 16);
});

describe('the deep suite', () => {
  it('resets from every state, as its title says', () => {
    const group = lab.deep({}, 1).find(({ name }) => name === 'reset-every-state');
    const { next, states } = trellisOf(labCode);
    const stateAfter = ({ runs }) =>
      [...runs[0].bits].reduce((state, bit) => next[2 * state + Number(bit)], 0);
    expect(new Set(casesOf([group]).map(stateAfter)).size).toBe(states);
  });
});

describe('wirings', () => {
  const ports = (inputs, outputs) =>
    [inputs, outputs].flatMap((names, side) =>
      names.split(' ').map((name) => ({ name, direction: side ? 'out' : 'in', width: 1, type: 'std_logic' })),
    );

  it.each([
    ['x clk rst', 'c_k a_k', ['rst', 'x', 'a_k', 'c_k']],
    ['a_in resetn clk', 'c a_out', ['resetn', 'a_in', 'a_out', 'c']],
    [
      'ak_inputGen reset clk',
      'ck_outGen ak_OutpuTgen',
      ['reset', 'ak_inputGen', 'ak_OutpuTgen', 'ck_outGen'],
    ],
  ])('start with what the names %s and %s suggest, and go on to all the others', (inputs, outputs, pins) => {
    const all = lab.wirings(ports(inputs, outputs), {});
    expect(all[0]).toEqual({ clock: 'clk', pins });
    expect(all).toHaveLength(12);
    expect(lab.fit(ports(inputs, outputs))).toBeGreaterThan(0.9);
  });

  it("keep to the user's choice", () => {
    const all = lab.wirings(ports('p q r', 's t'), { clock: 'q', parity: 's' });
    expect(all.map(({ clock, pins }) => [clock, ...pins].join(''))).toEqual(['qprts', 'qrpts']);
  });

  it('take both bits of a vector or neither, by its own indices', () => {
    const pair = { name: 'y', direction: 'out', width: 2, range: [3, 4], type: 'std_logic_vector' };
    const all = [...ports('clk rst x', 'valid'), pair];
    expect(lab.wirings(all, { parity: 'y(3)' })[0]).toMatchObject({
      pins: ['rst', 'x', 'y(4)', 'y(3)'],
      elements: { 'y(3)': { port: 'y', place: 1 }, 'y(4)': { port: 'y', place: 0 } },
    });
    expect(() => lab.wirings(all, { parity: 'valid' })).toThrow(/the other bit of that vector/);
  });

  it('name what is missing', () => {
    expect(() => lab.wirings(ports('clk rst x', 'c'), {})).toThrow(
      /has 3 and 1; its ports are clk, rst, x, c/,
    );
  });
});
