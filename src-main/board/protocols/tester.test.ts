import { describe, expect, it } from 'vitest';
import { Random } from '@shared/random';
import { answersOf, ScriptedLink } from '../../testing/scripted-link';
import { LoaderFirmware } from '../virtual/loader-firmware';
import { BANNER, TesterFirmware } from '../virtual/tester-firmware';
import { Dialogue } from './dialogue';
import { Tester } from './tester';

const IMPATIENT = 150;
const testerOn = (link, replyMs = 20_000, signal = undefined) =>
  new Tester(new Dialogue(link, replyMs), signal);

function bench(pieceSize) {
  const frames = [];
  const firmware = new TesterFirmware((frame) => (frames.push(frame), 0x05d7));
  return { frames, firmware, link: new ScriptedLink(answersOf(firmware), pieceSize) };
}

describe('commands', () => {
  it('are those of a log recorded on a board, with no line ending', async () => {
    const log = {
      w001206: 'w001206\r\nWriting 1206 to register 00\r\n>',
      r01: 'r01\r\nReading from register 01: 05d7\r\n>',
    };
    const link = new ScriptedLink((bytes) => log[bytes]);
    const tester = testerOn(link);
    await tester.write(0, 0x1206);
    expect(await tester.read(1)).toEqual({ value: 0x05d7 });
    expect(link.written).toBe('w001206r01');
    for (const [command, reply] of Object.entries(log))
      expect(answersOf(bench().firmware)(command)).toBe(reply);
  });

  it('count a character that is not hex as the real firmware does', () => {
    expect(answersOf(bench().firmware)('W:@?g*F')).toContain('Writing 800f to register 39');
  });

  it.each([1, 2, 3, 4, 5])('survive replies in pieces of any size (seed %i)', async (seed) => {
    const random = new Random(seed);
    const { link } = bench(() => 1 + random.below(seed * 3));
    const tester = testerOn(link);
    link.say(BANNER);
    expect((await tester.getInStep(seed % 2 === 0)).halfTyped).toBe(false);
    await tester.write(0, 0xaaaa);
    expect(await tester.read(1)).toEqual({ value: 0x05d7 });
  });

  it.each([
    [256, 0],
    [0, 0x10000],
    [-1, 0],
    [0, 1.5],
    [0, NaN],
  ])('refuse register %d, word %d before sending', async (address, value) => {
    const { link } = bench();
    await expect(testerOn(link).write(address, value)).rejects.toThrow('The tester takes a register');
    expect(link.written).toBe('');
  });

  it('never give a value from a reply with a byte lost, added or spoilt', async () => {
    const reply = 'r01\r\nReading from register 01: 05d7\r\n>';
    const spoilt = [...reply].flatMap((_, at) =>
      ['', '\xfe', `7${reply[at]}`].map((bytes) => reply.slice(0, at) + bytes + reply.slice(at + 1)),
    );
    spoilt.push(reply.replace('register 01', 'register 03'), BANNER);
    const read = (bytes) => testerOn(new ScriptedLink(() => bytes), 1000).read(1);
    await Promise.all(spoilt.map((bytes) => expect(read(bytes)).rejects.toThrow('came back garbled')));
  });

  it('are not timed out by a stall of this process', async () => {
    const reading = testerOn(bench(() => 20).link, 500).read(1);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 600);
    expect(await reading).toEqual({ value: 0x05d7 });
  });

  it('end when the tester falls silent, is unplugged, or the user cancels', async () => {
    await expect(testerOn(new ScriptedLink((bytes) => bytes), IMPATIENT).read(1)).rejects.toThrow(
      'fell silent at r01',
    );
    await expect(testerOn(new ScriptedLink((_, link) => link.unplug())).read(1)).rejects.toThrow(
      'was unplugged',
    );
    const cancel = new AbortController();
    const reading = testerOn(new ScriptedLink(() => ''), undefined, cancel.signal).read(1);
    cancel.abort();
    await expect(reading).rejects.toMatchObject({ name: 'AbortError' });
  });
});

describe('getting in step', () => {
  const halfTyped = ['w', 'w0', 'w00', 'w001', 'w0012', 'w00120', 'r', 'R0'];
  it.concurrent.each(
    halfTyped.flatMap((typed) => [
      [typed, true],
      [typed, false],
    ]),
  )('clears a half-typed %s (port trusted: %s), then restarts the CRC', async (typed, trusted) => {
    const { link, firmware, frames } = bench();
    firmware.typed = typed;
    const tester = testerOn(link, 1000);
    expect((await tester.getInStep(trusted)).halfTyped).toBe(true);
    expect(frames.at(-1)).toEqual({ command: 0x20, address: 2, data: 1 });
    expect(await tester.read(1)).toEqual({ value: 0x05d7 });
  });

  it('copes with help that comes long after the echo', async () => {
    const { firmware } = bench();
    let replies = Promise.resolve();
    const link = new ScriptedLink((bytes) => {
      const reply = answersOf(firmware)(bytes);
      replies = replies.then(async () => {
        link.say(reply[0]);
        await new Promise((resolve) => setTimeout(resolve, 150));
        link.say(reply.slice(1));
      });
    });
    const tester = testerOn(link);
    await tester.getInStep(true);
    expect(await tester.read(1)).toEqual({ value: 0x05d7 });
  });

  it('tells a simulated tester from a real one', async () => {
    expect((await testerOn(bench().link).getInStep(true)).simulated).toBe(true);
    const answer = answersOf(bench().firmware);
    const real = new ScriptedLink((bytes) => answer(bytes).replace(/ *This board.*\r\n/, ''));
    expect((await testerOn(real).getInStep(true)).simulated).toBe(false);
  });

  it('sends the master nothing but the question for its version', async () => {
    const link = new ScriptedLink(answersOf(new LoaderFirmware({})));
    await expect(testerOn(link).getInStep(false)).rejects.toThrow('is the master port');
    expect(link.written).toBe('*if#');
  });

  it.concurrent.each([true, false])('names what is wrong with a port (trusted: %s)', async (trusted) => {
    const attempt = (answer) => testerOn(new ScriptedLink(answer), IMPATIENT).getInStep(trusted);
    await expect(attempt(() => '')).rejects.toThrow('is silent');
    await expect(attempt(() => '\x1b\xfe>'.repeat(10_000))).rejects.toThrow(/garbage.*\\xfe/);
    await expect(attempt((bytes) => bytes)).rejects.toThrow('not as the SPI tester does');
  });
});
