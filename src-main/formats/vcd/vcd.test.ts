import { readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { folderWith, samples } from '../../testing/helpers';
import { changesOf, parseVcd, vcd } from '../../testing/waves';
import { Trace } from '../../waves/trace';
import { runTask } from '../../system/pool';
import { limits } from '../limits';
import { readVcd } from './read';
import { readVcdTask } from './read-vcd.task';
import { readVcdSignals, writeVcd } from './recording';

const read = (text) => changesOf(parseVcd(text).trace);
const warningsOf = (text) => parseVcd(text).warnings.map(({ line, text }) => [line, text.en]);
const A = '$var wire 1 ! a $end';
const BUS = '$var wire 4 ! bus [3:0] $end';

describe('values', () => {
  it("keeps GHDL's nine levels, in either case", () => {
    const body = [...'UX01ZWLH-'].map((level, time) => `#${time} ${level}!`).join('\n');
    expect(read(vcd(A, body)).a).toBe('0:u 1:x 2:0 3:1 4:z 5:w 6:l 7:h 8:-');
  });

  it('extends a short vector on the left', () => {
    expect(
      read(vcd(BUS, '#0 b1 ! #1 bx1 ! #2 bZ ! #3 b10 ! #4 bU ! #5 b0x ! #6 bH ! #7 b000011 ! #8 x!')).bus,
    ).toBe('0:0001 1:xxx1 2:zzzz 3:0010 4:uuuu 5:000x 6:000h 7:0011 8:xxxx');
  });

  it('takes a repeated value as no change, however it is spelled, and the last of one instant', () => {
    expect(read(vcd(BUS, '#0 b11 ! #1 $dumpall b0011 ! $end #2 b1 ! #2 b111 !')).bus).toBe('0:0011 2:0111');
  });

  it('reads strings, reals, events and variables of no width', () => {
    const head = `$var string 0 s text $end $var real 64 r volts $end $var event 1 e tick $end
      $var wire 0 n nothing $end $var real 1 m state $end`;
    const body = '#0 $dumpvars sIDLE s r1.5E-3 r 1e b n sGO m $end #1 sa\\040b\\\\ s 1e #2 s s 1e';
    const { trace } = parseVcd(vcd(head, body));
    expect(trace.signals.map(({ kind }) => kind)).toEqual(['text', 'real', 'event', 'bits', 'text']);
    expect(changesOf(trace)).toEqual({
      text: '0:IDLE 1:a b\\ 2:',
      volts: '0:1.5e-3',
      tick: '1:1 2:1',
      nothing: '0:',
      state: '0:GO',
    });
  });

  it('reads identifiers that look like times, keywords and values', () => {
    const ids = ['#', '$', '$end', 'b', '#12', 'a-long-one'];
    const head = ids.map((id, index) => `$var wire 2 ${id} s${index} $end`).join('\n');
    const changes = read(vcd(head, `#3 ${ids.map((id) => `b10 ${id}`).join('\n')}`));
    expect(Object.values(changes)).toEqual(ids.map(() => '3:10'));
  });
});

describe('times', () => {
  it('stay exact past 2^53, up to 2^64', () => {
    const times = [2n ** 53n, 2n ** 53n + 1n, 2n ** 63n + 2n ** 32n - 1n, 2n ** 64n - 1n];
    const body = times.map((time, index) => `#${time} ${index % 2}!`).join('\n');
    expect(read(vcd(A, body)).a).toBe(times.map((time, index) => `${time}:${index % 2}`).join(' '));
  });

  it('may end in .0, and start from 0 when a value comes first', () => {
    expect(read(vcd(A, '1! #5.0 0! #7.000 1!')).a).toBe('0:1 5:0 7:1');
    expect(parseVcd(vcd(A, '#40 1! #90')).trace).toMatchObject({ start: 40n, end: 90n });
  });

  it.each([
    ['1fs', 1n],
    ['10 PS', 10_000n],
    ['\n100\nus\n', 10n ** 11n],
    ['1.0 s', 10n ** 15n],
  ])('take the unit %j', (unit, fs) => {
    expect(parseVcd(`$timescale ${unit} $end ${A} $enddefinitions $end\n`).trace.tickFs).toBe(fs);
  });

  it('say when their unit is a guess', () => {
    expect(warningsOf(`${A} $enddefinitions $end\n`)).toEqual([
      [undefined, expect.stringMatching(/nanoseconds/)],
    ]);
  });
});

describe('names', () => {
  it('come from inside and outside scopes, and may share an identifier', () => {
    const head = `${A} $scope module tb $end $var reg 1 ! b $end $var reg 8 " mem[3] [7:0] $end $upscope $end
      $var reg 2 # c[1:0] $end`;
    expect(read(vcd(head, '#0 1!'))).toEqual({ a: '0:1', 'tb.b': '0:1', 'tb.mem[3]': '', c: '' });
  });

  it('join split bits into their vector, unless one is missing', () => {
    const bits = (name, indexes) =>
      indexes.map((bit) => `$var wire 1 ${name}${bit} ${name} [${bit}] $end`).join('\n');
    const head = [bits('d', [2, 1, 0]), bits('u', [0, 1]), bits('g', [3, 1])].join('\n');
    expect(read(vcd(head, '#0 1d2 0d1 1u0 0u1 1g3 #4 1d0'))).toEqual({
      d: '0:10x 4:101',
      u: '0:10',
      'g[3]': '0:1',
      'g[1]': '',
    });
  });

  it('stay apart when two signals have the same one', () => {
    const parts = '$var wire 2 # p [3:2] $end $var wire 2 % p [1:0] $end';
    expect(read(vcd(`${A} ${A} $var wire 1 " a $end ${parts}`, '#0 1! 0"'))).toEqual({
      a: '0:1',
      'a (2)': '0:0',
      'p[3:2]': '',
      'p[1:0]': '',
    });
  });
});

describe('a file saved another way', () => {
  const head = '$scope module unità $end\n$var wire 4 ! velocità $end\n$var string 1 % s $end\n$upscope $end';
  const text = vcd(head, '#0\nbx1 !\nsperò %\n#5\nb1010 !');
  const expected = { 'unità.velocità': '0:xxx1 5:1010', 'unità.s': '0:però' };

  it.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'windows-1252', 'cp850'])('in %s', (encoding) => {
    expect(read(iconv.encode(text, encoding, { addBOM: true }))).toEqual(expected);
    if (encoding !== 'utf-32le') expect(read(iconv.encode(text, encoding))).toEqual(expected);
  });

  it.each(['\r\n', '\r', '\r\r\n'])('with lines that end in %j', (ending) => {
    expect(read(text.replaceAll('\n', ending))).toEqual(expected);
    expect(() => read(`${text}?\n`.replaceAll('\n', ending))).toThrow('run.vcd:12: "?" is neither');
  });

  it('with a title, blank lines, stray spaces and no final newline', () => {
    const loose = `VCD info: dump of lab 2\n\n${text.trimEnd().replaceAll('\n', ' \t\n\n  ')}`;
    expect(read(loose)).toEqual(expected);
    expect(warningsOf(loose)).toEqual([]);
  });

  it('in capitals', () => {
    expect(read(vcd(BUS, '#0 $dumpvars bx1 ! $end').toUpperCase())).toEqual({ BUS: '0:xxx1' });
  });
});

describe('a file cut off by a crash', () => {
  it.each(['#1', 'b10', 'b10 ', '1', '$dumpv', '$comment it was', '1?'])(
    'after %j shows what is there',
    (tail) => {
      const text = `${vcd(BUS, '#10\nb11 !')}${tail}`;
      expect(read(text).bus).toBe('10:0011');
      expect(warningsOf(text)).toEqual([[6, expect.stringMatching(/cut off here/)]]);
    },
  );

  it('may end in zeros', () => {
    expect(read(vcd(A, '#1 1!') + '\0'.repeat(9)).a).toBe('1:1');
  });

  it('among its declarations lists the signals so far', () => {
    expect(read(`${A}\n$var wire 4 " b`)).toEqual({ a: '' });
    expect(warningsOf(`${A}\n$var wire 4 " b`)).toEqual([
      [2, expect.stringMatching(/among its declarations/)],
    ]);
  });

  it('warns when the last identifier may be the start of another', () => {
    expect(warningsOf(`${vcd(`${A} $var wire 1 !! b $end`, '#0')}1!`)[0][1]).toMatch(/another signal/);
  });
});

describe('a wrong file is refused with its line and cause', () => {
  it.each([
    [vcd(A, '#5\n#4'), '5: Time goes back from #5 to #4.'],
    [vcd(A, '#1.5'), '4: "#1.5" is not a whole time'],
    [vcd(A, `#${2n ** 64n}`), '4: "#18446744073709551616" is not a whole time'],
    [vcd(A, '1?'), '4: No $var declares the identifier "?".'],
    [vcd(BUS, 'b10000 !'), '4: "b10000" does not fit its signal, which has 4 bits.'],
    [vcd(BUS, 'b12 !'), '4: "b12" is neither'],
    [vcd(BUS, 'b? !'), '4: "b?" is neither'],
    [vcd(BUS, 'rfast !'), '4: "rfast" is neither'],
    [vcd(`${A}\n${BUS}`, ''), '3: The identifier "!" is declared with a width of both 1 and 4.'],
    [vcd('$var wire ! a $end', ''), '2: "$var wire ! a" should give'],
    [vcd(`$var wire 1 ! a\n${A}`, ''), '2: $var is not closed by $end.'],
    [vcd('$var wire 99999999 ! a $end', ''), '2: A value or name is longer than 1048576'],
    [vcd('$var port [7:0] <0 a $end', ''), '2: This is an extended VCD'],
    [`$timescale 1 week $end`, '1: "1 week" is not a time unit'],
    [`${A}\n#0\n1!\n`, '2: "#0" stands outside any declaration'],
    ['', ' The file is empty.'],
    ['address,value\n1,2\n', ' This is not a VCD waveform'],
    ['GHDLwave\n\x10', " This is GHDL's own waveform format"],
    [gzipSync(vcd(A, '')), ' This file is compressed with gzip'],
  ])('%#', (text, message) => {
    expect(() => parseVcd(text)).toThrow(`run.vcd:${message}`);
  });

  it('past the limit, before reading it', async () => {
    const file = join(folderWith({ 'big.vcd': '?' }), 'big.vcd');
    truncateSync(file, limits.waveform.bytes + 1);
    await expect(readVcd(file)).rejects.toThrow('Larger than 1 GB, the limit for a waveform.');
  });
});

describe('in a worker', () => {
  const long = () => {
    const body = Array.from({ length: 700_000 }, (_, time) => `#${time * 1000}\n${time % 2}!`).join('\n');
    return join(folderWith({ 'long.vcd': vcd(A, body) }), 'long.vcd');
  };

  it('reports progress and hands the trace over', async () => {
    const parts = [];
    const trace = new Trace(
      (await runTask(readVcdTask, long(), { onProgress: (part) => parts.push(part) })).data,
    );
    expect(parts[0]).toBeGreaterThan(0);
    expect(trace.track(0).valueAt(trace.timeline.stepAt(654_321_999n))).toBe('1');
  });

  it('stops when cancelled', async () => {
    const controller = new AbortController();
    const options = { signal: controller.signal, onProgress: () => controller.abort() };
    await expect(readVcd(long(), options)).rejects.toMatchObject({ name: 'AbortError' });
  });
});

it('writes a recording that reads back, state names and indexes included', async () => {
  const signals = [
    { name: 'clk', width: 1, times: [0, 50], values: ['0', '1'] },
    { name: 'u.count', width: 4, integer: true, times: [0, 70], values: ['uuuu', '1110'] },
    { name: 'state', width: 1, times: [0, 50], values: ['IDLE', 'RUN'] },
    { name: 'rising', width: 3, range: [1, 3], times: [0], values: ['100'] },
    { name: 'upper', width: 2, range: [7, 6], times: [0], values: ['01'] },
  ];
  const states = ['IDLE', 'RUN'];
  const text = writeVcd(
    {
      periodPs: 100,
      endPs: 100,
      signals: [signals[0], signals[1], { ...signals[2], states }, ...signals.slice(3)],
    },
    'dut',
  );
  expect(await readVcdSignals(join(folderWith({ 'out.vcd': text }), 'out.vcd'))).toEqual(
    signals.map((signal) => ({ ...signal, name: `dut.${signal.name}` })),
  );
});

describe.skipIf(!samples)('the public samples', () => {
  /** A second, naive reading: every identifier's last value, a line at a time. */
  function lastValues(text) {
    const [head, body] = text.split('$enddefinitions');
    const last = new Map();
    for (const [, vector, id, bit, bitId] of body.matchAll(/^(?:b(\S+) (\S+)|([01xzuXZU])(\S+))/gm)) {
      last.set(id ?? bitId, (vector ?? bit).toLowerCase());
    }
    return [...head.matchAll(/\$var \S+ (\d+) (\S+)/g)]
      .map(([, width, id]) => last.get(id).padStart(Number(width), last.get(id)[0].replace('1', '0')))
      .join('');
  }

  it.each([
    ['aldec-SPI_Write', 93, 309938000n, 1000n],
    ['ghdl-alu', 25, 500000n, 1n],
    ['ghdl-idea', 706, 1400000000n, 1n],
    ['icarus-counter_tb', 8, 26n, 10n ** 15n],
    ['model-sim-clkdiv2n_tb', 11, 510n, 10n ** 6n],
    ['questa-sim-wellen-issue-57-uart', 97, 4370000n, 1000n],
    ['vivado-iladata', 10, 1014n, 1000n],
    ['xilinx_isim-test', 87, 999000n, 1000n],
  ])('%s', async (name, signals, end, tickFs) => {
    const file = join(samples, 'vcd', `${name}.vcd`);
    const { data, warnings } = await readVcd(file);
    const trace = new Trace(data);
    expect([trace.signals.length, trace.end, trace.tickFs, warnings]).toEqual([signals, end, tickFs, []]);
    const values = trace.signals.map((_, index) => trace.track(index).valueAt(trace.timeline.steps));
    expect(values.join('')).toBe(lastValues(readFileSync(file, 'latin1')));
  });
});
