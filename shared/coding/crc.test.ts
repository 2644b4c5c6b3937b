import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import peer from 'js-crc/models';
import { describe, expect, it } from 'vitest';
import { Crc, crcHex, crcOf, reflect } from './crc';
import { crcCatalogue } from './crc-catalogue';
import { crcModelNamed, crcParameters } from './crc-names';
import { WordCrc } from './crc-words';
import { parseHexBytes, parseHexValue } from './hex';

const digits = new TextEncoder().encode('123456789');
const samples = process.env.BANCO_SAMPLES;

function bitByBit({ width, poly, init, refin, refout, xorout }, bytes) {
  let register = init;
  for (const byte of bytes) {
    for (let bit = 0; bit < 8; bit++) {
      const feedback = (register >> BigInt(width - 1)) ^ BigInt((byte >> (refin ? bit : 7 - bit)) & 1);
      register = BigInt.asUintN(width, register << 1n) ^ (feedback ? poly : 0n);
    }
  }
  return (refout ? reflect(register, width) : register) ^ xorout;
}

describe('the catalogue', () => {
  it('has 113 models, each giving its check value', () => {
    expect(crcCatalogue).toHaveLength(113);
    for (const model of crcCatalogue) expect(crcOf(model, digits), model.name).toBe(model.check);
  });

  it.skipIf(!samples)('is the published one', () => {
    const lines = readFileSync(join(samples, 'crc-catalogue.txt'), 'utf8').trim().split('\n');
    expect(lines).toHaveLength(113);
    for (const line of lines) {
      const model = crcModelNamed(/name="(.*)"/.exec(line)[1]);
      expect(crcModelNamed(line)).toBe(model);
      expect(crcOf(model, digits)).toBe(BigInt(/check=(\w+)/.exec(line)[1]));
    }
  });

  it('agrees with js-crc under every name and alias', () => {
    const bytes = Uint8Array.from({ length: 301 }, (_, index) => index * 89 + 7);
    const names = crcCatalogue.flatMap(({ name, aliases }) => [name, ...aliases]);
    const shared = names.filter((name) => peer[name.replace(/[-/]/g, '_').toLowerCase()]);
    expect(shared.length).toBeGreaterThan(170);
    for (const name of shared) {
      const model = crcModelNamed(name);
      expect(crcHex(crcOf(model, bytes), model.width), name).toBe(
        peer[name.replace(/[-/]/g, '_').toLowerCase()](bytes),
      );
    }
  });
});

describe('the tables', () => {
  it('agree with a shift register for any parameters, however the message is cut', () => {
    const models = fc.integer({ min: 1, max: 128 }).chain((width) => {
      const value = (min) => fc.bigInt({ min, max: (1n << BigInt(width)) - 1n });
      const flags = { refin: fc.boolean(), refout: fc.boolean() };
      return fc.record({
        width: fc.constant(width),
        poly: value(1n),
        init: value(0n),
        xorout: value(0n),
        ...flags,
      });
    });
    fc.assert(
      fc.property(models, fc.uint8Array({ maxLength: 60, size: 'max' }), fc.nat(60), (given, bytes, cut) => {
        const crc = new Crc(crcModelNamed(crcParameters(given)));
        expect(crc.update(bytes.subarray(0, cut)).update(bytes.subarray(cut)).value()).toBe(
          bitByBit(given, bytes),
        );
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it('agree with the word arithmetic for every 16-bit model', () => {
    for (const model of crcCatalogue.filter(({ width }) => width === 16)) {
      const expected = Number(crcOf(model, Uint8Array.of(0x12, 0x06, 0xfe, 0x81)));
      expect(new WordCrc(model).of([0x1206, 0xfe81]), model.name).toBe(expected);
    }
  });
});

describe('a name', () => {
  it.each([
    ['xmodem', 'CRC-16/XMODEM'],
    ['crc16_ccitt_false', 'CRC-16/IBM-3740'],
    ['CCITT-FALSE', 'CRC-16/IBM-3740'],
    ['crc32', 'CRC-32/ISO-HDLC'],
    ['CRC-32C', 'CRC-32/ISCSI'],
    ['width = 16, poly = 0x11021, init = FFFF', 'CRC-16/IBM-3740'],
  ])('%s is %s', (name, full) => expect(crcModelNamed(name).name).toBe(full));

  it.each([
    ['CCITT', /XMODEM.*IBM-3740.*KERMIT/],
    ['CRC-16-CCITT', /XMODEM.*IBM-3740.*KERMIT/],
    ['autosar', /CRC-8\/AUTOSAR.*CRC-32\/AUTOSAR/],
    ['modem', /Close names: CRC-16\/XMODEM/],
    ['', /No CRC is called/],
    ['poly=7', /width and its polynomial/],
    ['width=129 poly=7', /1 to 128/],
    ['width=8 poly=7 init=100', /init is 100, which is wider than 8 bits/],
    ['width=8 poly=7 refin=maybe', /true or false/],
    ['width=8 poly=7 poly=9', /at most once/],
  ])('"%s" is refused', (name, cause) => expect(() => crcModelNamed(name)).toThrow(cause));

  it('is narrowed, or refused, by the width asked for', () => {
    expect(crcModelNamed('usb', 16).name).toBe('CRC-16/USB');
    expect(() => crcModelNamed('crc32', 16)).toThrow(/32 bits wide/);
  });
});

describe('hex', () => {
  it('is read in the usual spellings', () => {
    expect([...parseHexBytes('0x12, 06 x"aB" ff_00 7Fh')]).toEqual([0x12, 6, 0xab, 0xff, 0, 0x7f]);
    expect(parseHexValue(' 0x0FFFF ', 16)).toBe(0xffff);
  });

  it('is refused with the cause', () => {
    expect(() => parseHexBytes('123')).toThrow(/odd number/);
    expect(() => parseHexBytes('1 2')).toThrow(/odd number/);
    expect(() => parseHexBytes('12g4')).toThrow(/"g" in "12g4"/);
    expect(() => parseHexValue('10000', 16)).toThrow(/wider than 16 bits/);
    expect(() => parseHexValue('-1', 16)).toThrow(/not a hex digit/);
    expect(() => parseHexValue(' ', 16)).toThrow(/Type a value/);
  });
});
