import { describe, expect, it } from 'vitest';
import { checkRegisters } from '../labs/crc-spi/register-check';
import { LiveDesign } from './register-model';

/** A live design with some of its frames tampered with. */
function tampered({ write = (address, data) => [address, data], read = (_, value) => value }) {
  const design = new LiveDesign('word-parallel');
  return {
    write: (address, data) => design.write(...write(address, data)),
    read: async (address) => ({ value: read(address, (await design.read(address)).value) }),
  };
}

const findingsOf = async (registers, options) =>
  (await checkRegisters(registers, options)).findings.map(({ rule, cause }) =>
    [rule, cause].join(' ').trim(),
  );

describe('a live design', () => {
  it.each([
    ['bit-serial', undefined, [0x05d7, 0x1488, 0xba07, 0x3e33, 0, 1, 0x0000, 0xe615]],
    ['word-parallel', undefined, [0x05d7, 0x1488, 0xba07, 0x3e33, 0, 1, 0x0000, 0xe615]],
    ['word-parallel', 'CCITT-FALSE', [0x18d8, 0x9048, 0xb417, 0x0f0d, 0, 1, 0xffff, 0xfb1a]],
  ])('%s with the model %s gives the recorded readings', async (name, model, recorded) => {
    const design = new LiveDesign(name, model);
    const values = [];
    const read = async (address) => values.push((await design.read(address)).value);
    for (const word of [0x1206, 0x2203, 0x0303, 0x3601]) await design.write(0, word).then(() => read(1));
    await design.write(2, 1);
    for (const address of [2, 3, 1]) await read(address);
    await design.write(0, 0xaaaa).then(() => read(1));
    expect(values).toEqual(recorded);
  });
});

describe('a check through the registers alone', () => {
  it('passes a right design, whatever was written to it before', async () => {
    const design = new LiveDesign('bit-serial');
    await design.write(0, 0xdead);
    const cases = [
      { name: 'mine', steps: [{ op: 'write', address: 0, data: 7 }] },
      { name: 'pins', steps: [{ op: 'reset' }] },
    ];
    const { engine, findings } = await checkRegisters(design, { cases });
    expect(findings).toEqual([]);
    expect(engine).toMatchObject({
      cases: 22,
      failed: 0,
      stopped: { en: expect.stringMatching(/^1 of your cases needs/) },
    });
  });

  it('names another CRC, and passes it when that is the one expected', async () => {
    const design = new LiveDesign('word-parallel', 'KERMIT');
    expect(await findingsOf(design)).toEqual(['wrong-crc CRC-16/KERMIT']);
    const [{ stimulus }] = (await checkRegisters(design)).findings;
    expect(stimulus.en).toBe('write 1206 to Data In; read CRC Out');
    expect(await findingsOf(design, { crcModel: 'kermit' })).toEqual([]);
  });

  it.each([
    ['no-response', { read: () => 0 }],
    ['no-response', { read: () => 0xffff }],
    ['stuck-busy', { read: (address, value) => (address === 3 ? 0 : value) }],
    ['restart-ignored', { write: (address, data) => [address, address === 2 ? 0 : data] }],
    ['restart-ignored', { read: (address, value) => (address === 2 ? 1 : value) }],
    ['wrong-crc spi-mode', { read: (_, value) => value >> 1 }],
    ['wrong-crc never-changes', { write: (address, data) => [address || 9, data] }],
  ])('finds %s', async (finding, tampering) =>
    expect(await findingsOf(tampered(tampering))).toEqual([finding]),
  );

  it('regrades a rule, and stops when cancelled', async () => {
    const design = new LiveDesign('word-parallel', 'KERMIT');
    const { engine, findings } = await checkRegisters(design, { rules: { 'wrong-crc': 'warning' } });
    expect([engine.failed, findings[0].severity]).toEqual([0, 'warning']);
    await expect(checkRegisters(design, { signal: AbortSignal.abort() })).rejects.toThrow(/abort/);
  });
});
