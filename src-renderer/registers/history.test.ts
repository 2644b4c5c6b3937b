import { expect, it } from 'vitest';
import { crcModelNamed } from '@shared/coding/crc-names';
import { WordCrc } from '@shared/coding/crc-words';
import { CRC_OUT, DATA_IN, read, RESTART, STATUS, write } from '@shared/labs/crc-spi';
import { historyOf } from './history';
import { framesOfLastWord } from './lfsr-frames';

const xmodem = new WordCrc(crcModelNamed());
const word = (data) => ({ step: write(DATA_IN, data) });
const got = (address, value, unknown = 0) => ({ step: read(address), reading: { value, unknown } });
const verdicts = ({ rows }) => rows.filter(({ reading }) => reading).map(({ wrong }) => wrong);

it("judges a board's readings only from its first restart", () => {
  const events = [word(0x1206), got(CRC_OUT, 0xbeef), { step: RESTART }, word(0x1206), got(CRC_OUT, 0x05d7)];
  expect(verdicts(historyOf(events, xmodem, false))).toEqual([undefined, false]);
  expect(verdicts(historyOf(events, xmodem, true))).toEqual([true, false]);
});

it('takes busy for an answer from Status, but not an undefined bit', () => {
  expect(verdicts(historyOf([got(STATUS, 0), got(STATUS, 0, 1)], xmodem, true))).toEqual([undefined, true]);
});

it('names another model only while it fits every reading', () => {
  const named = (...events) => historyOf([word(0x1206), ...events], xmodem, true).otherModels;
  expect(named(got(CRC_OUT, 0x05d7))).toEqual([]);
  expect(named(got(CRC_OUT, 0x18d8), word(0x2203), got(CRC_OUT, 0x9048))).toEqual(['CRC-16/IBM-3740']);
  expect(named(got(CRC_OUT, 0x18d8), word(0x2203), got(CRC_OUT, 0x1488))).toEqual([]);
});

it('shifts the last word from the CRC before it to the CRC after it', () => {
  const frames = framesOfLastWord(xmodem, [0x1206, 0x2203]);
  expect([frames[0].value, frames[16].value]).toEqual([0x05d7, 0x1488]);
  expect(frames.map(({ entering }) => entering).join('')).toBe('0010001000000011');
});
