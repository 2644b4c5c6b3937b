import jsCrc from 'js-crc/models';
import { describe, expect, it } from 'vitest';
import { rbf } from '../../testing/board-files';
import { answersOf, ONLY_THE_TWO_COMMANDS, ScriptedLink } from '../../testing/scripted-link';
import { LoaderFirmware } from '../virtual/loader-firmware';
import { TesterFirmware } from '../virtual/tester-firmware';
import { blocksOf } from './blocks';
import { Dialogue } from './dialogue';
import { Loader } from './loader';

function bench({ spoil = (reply) => reply, pieceSize, replyMs = 20_000, signal, ...fpga } = {}) {
  const configured = [];
  const firmware = new LoaderFirmware({
    erase: () => {},
    takes: () => true,
    configure: (image) => configured.push(image) > 0,
    ...fpga,
  });
  const link = new ScriptedLink((bytes) => spoil(answersOf(firmware)(bytes), bytes, link), pieceSize);
  return { configured, firmware, link, loader: new Loader(new Dialogue(link, replyMs), signal) };
}

describe('blocks', () => {
  it('are hex between brackets, then the CRC-16/XMODEM', () => {
    expect(blocksOf(Buffer.from('123456789'))).toEqual(['<313233343536373839>31C3']);
    const image = rbf(2500);
    const crcs = [0, 1024, 2048].map((start) => jsCrc.crc_16_xmodem(image.subarray(start, start + 1024)));
    expect(blocksOf(image).map((block) => block.slice(-4).toLowerCase())).toEqual(crcs);
  });
});

describe('the virtual master', () => {
  it.each([
    ['*if#', '*if#01.06#\r\nVirtLAB OK>', 0],
    ['*fcu00000009<313233343536373839>31c3#', '*fcu00000009<>31c3.#\r\nVirtLAB OK>', 1],
    ['*fcu00000010<313233343536373839>31C3#', '*fcu00000010<>31C3.#\r\nVirtLAB OK>', 0],
    ['*fcu00000009<313233343536373839>0000#', '*fcu00000009<>0000X#\r\nVirtLAB KO>', 0],
    ['*zz#', '*zz#\r\nVirtLAB KO>', 0],
  ])('answers %s byte for byte', (sent, reply, loads) => {
    const { firmware, configured } = bench();
    expect(answersOf(firmware)(sent)).toBe(reply);
    expect(configured).toHaveLength(loads);
  });
});

describe('the version', () => {
  it('is read even if a load was left unfinished', async () => {
    const { loader, firmware, link } = bench();
    answersOf(firmware)('*fcu00001000');
    expect(await loader.version()).toBe('01.06');
    expect(link.written).toBe('*if#*if#');
  });

  it.each([
    ['is silent', () => ''],
    ['garbage', () => '\xff\0\xff'],
    ['is the tester port', answersOf(new TesterFirmware(() => 0))],
  ])('fails with "%s" on the wrong port', async (cause, answer) => {
    await expect(new Loader(new Dialogue(new ScriptedLink(answer), 200)).version()).rejects.toThrow(cause);
  });
});

describe('a load', () => {
  it.each([
    [1024, Infinity],
    [1025, 1],
    [4095, 3],
  ])('delivers %i bytes exactly, with replies in pieces of %d', async (size, piece) => {
    const { loader, link, configured } = bench({ pieceSize: () => piece });
    const progress = [];
    const blocks = await loader.load(rbf(size), { onProgress: (share) => progress.push(share) });
    expect(configured).toEqual([rbf(size)]);
    expect(progress).toEqual(Array.from({ length: Math.ceil(size / 1024) }, (_, index) => index / blocks));
    expect(link.written).toMatch(ONLY_THE_TWO_COMMANDS);
  });

  it('does not depend on the brackets being echoed', async () => {
    const { loader, configured } = bench({ spoil: (reply) => reply.replace('<>', '') });
    await loader.load(rbf());
    expect(configured).toHaveLength(1);
  });

  it('starts afresh after a rejected block', async () => {
    let seen = 0;
    const { loader, link, configured } = bench({ takes: () => ++seen !== 3 });
    const retries = [];
    await loader.load(rbf(), { onRetry: (why) => retries.push(why.en) });
    expect(retries).toEqual([expect.stringContaining('block 3 of 5')]);
    expect(configured).toEqual([rbf()]);
    expect(link.written).toMatch(ONLY_THE_TWO_COMMANDS);
  });

  it('gives up after three attempts', async () => {
    const { loader, link } = bench({ takes: () => false });
    await expect(loader.load(rbf())).rejects.toThrow(
      'rejected block 1 of 5, and Banco gave up after 3 attempts',
    );
    expect(link.written.match(/\*fcu/g)).toHaveLength(3);
    expect(link.written).toMatch(ONLY_THE_TWO_COMMANDS);
  });

  it('sends no stray # to a master that ends the command itself at an X', async () => {
    const { loader, link, firmware } = bench({
      takes: () => false,
      spoil: (reply) => (reply.endsWith('X') ? reply + firmware.take('#').slice(1) : reply),
    });
    await expect(loader.load(rbf())).rejects.toThrow('3 attempts');
    expect(link.written).not.toContain('#');
  });

  it.concurrent.each([
    ['stopped answering after 5 of 5 blocks', { configure: () => false }],
    ['stopped answering after 0 of 5 blocks', { spoil: (reply) => reply.replace('.', '') }],
    ['gave up after 1 attempt', { takes: () => false, spoil: (reply, sent) => (sent === '#' ? '' : reply) }],
    ['answered KO', { spoil: (reply) => reply.replace('OK', 'KO') }],
    ['answered KO', { spoil: (reply) => reply.replace('.', '\r\nVirtLAB KO>') }],
    ['sent garbage', { spoil: (reply) => reply.replace('.', '\xae') }],
    ['was unplugged', { spoil: (reply, sent, link) => (sent.startsWith('<') ? link.unplug() : reply) }],
  ])('fails with "%s"', async (cause, fault) => {
    await expect(bench({ ...fault, replyMs: 500 }).loader.load(rbf())).rejects.toThrow(cause);
  });

  it('leaves the master at its prompt when cancelled', async () => {
    const cancel = new AbortController();
    const { loader, link, firmware, configured } = bench({ signal: cancel.signal });
    const loading = loader.load(rbf(), { onProgress: (share) => share > 0.3 && cancel.abort() });
    await expect(loading).rejects.toMatchObject({ name: 'AbortError' });
    expect(link.written).toMatch(ONLY_THE_TWO_COMMANDS);
    expect(configured).toEqual([]);
    expect(answersOf(firmware)('*if#')).toContain('01.06');
  });
});
