import { expect, it } from 'vitest';
import { crcCatalogue } from '@shared/coding/crc-catalogue';
import { LiveDesign } from '../../check/register-model';
import { checkRegisters } from './register-check';

/** Long division of the words' bits, with no zeros added. */
function remainder(words, poly = 0x1021) {
  let register = 0;
  for (const bit of words.flatMap((word) => [...word.toString(2).padStart(16, '0')])) {
    register = register * 2 + Number(bit);
    if (register > 0xffff) register ^= 0x10000 | poly;
  }
  return register;
}

const xmodem = (words) => remainder([...words, 0]);
const swap = (word) => (word >> 8) | ((word & 0xff) << 8);
const mirror = (word) => parseInt([...word.toString(2).padStart(16, '0')].reverse().join(''), 2);

function designThatComputes(crcOf) {
  let words = [];
  return {
    write: async (address, data) => void (address === 0 ? words.push(data) : data & 1 && (words = [])),
    read: async (address) => ({ value: address === 1 ? crcOf(words) & 0xffff : Number(address === 3) }),
  };
}

it.each([
  ['no-appended-zeros', /16 zeros/, remainder],
  ['words-not-chained', /last word alone/, (words) => xmodem(words.slice(-1))],
  ['zeros-between-words', /stay in the message/, (words) => remainder(words.flatMap((word) => [word, 0]))],
  ['one-word-behind', /behind/, (words) => xmodem(words.slice(0, -1))],
  ['swapped-bytes', /low byte of each word first/, (words) => xmodem(words.map(swap))],
  ['swapped-bytes', /result are swapped/, (words) => swap(xmodem(words))],
  ['spi-mode', /one bit late/, (words) => xmodem(words) >> 1],
  ['spi-mode', /one bit early/, (words) => xmodem(words) << 1],
  ['spi-mode', /without its last bit/, (words) => xmodem(words.map((word) => word >> 1))],
  ['spi-mode', /without its first bit/, (words) => xmodem(words.map((word) => (word << 1) & 0xffff))],
  ['bit-order', /enters the CRC least/, (words) => xmodem(words.map(mirror))],
  ['wrong-polynomial', /0821 instead of 1021.*: 11, 12/, (words) => remainder([...words, 0], 0x0821)],
  ['wrong-initial-value', /starts from 00ff/, (words) => xmodem([(words[0] ?? 0) ^ 0xff, ...words.slice(1)])],
  ['empty-message', /must read 0000/, (words) => (words.length > 0 ? xmodem(words) : 0xffff)],
])('diagnoses %s: %s', async (cause, note, crcOf) => {
  const { findings } = await checkRegisters(designThatComputes(crcOf));
  expect(findings).toMatchObject([{ rule: 'wrong-crc', cause }]);
  expect(findings[0].notes[0].en).toMatch(note);
});

it('has no diagnosis for a mistake that it does not know', async () => {
  const { findings } = await checkRegisters(
    designThatComputes((words) => words.reduce((sum, word) => sum + word, 0)),
  );
  expect(findings.map(({ rule, cause }) => [rule, cause])).toEqual([['wrong-crc', undefined]]);
});

it('names every other 16-bit model of the catalogue', async () => {
  for (const { name } of crcCatalogue.filter(({ width, name }) => width === 16 && name !== 'CRC-16/XMODEM')) {
    const { findings } = await checkRegisters(new LiveDesign('word-parallel', name));
    expect(findings.map(({ cause }) => cause)).toEqual([name]);
  }
});
