import { randomBytes } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import peers from 'js-crc/models';
import { crcHex } from '@shared/coding/crc';
import { crcModelNamed } from '@shared/coding/crc-names';
import { crcOfFile } from '../src-main/formats/file-crc';
import { seconds, type Benchmark } from './measure';

const MEGABYTES = 16;

const models = [
  ['CRC-5/USB', peers.crc_5_usb],
  ['CRC-16/XMODEM', peers.crc_16_xmodem],
  ['CRC-32/ISO-HDLC', peers.crc_32_iso_hdlc],
  ['CRC-64/XZ', peers.crc_64_xz],
  ['CRC-82/DARC', peers.crc_82_darc],
] as const;

export const run: Benchmark = async function* () {
  const folder = await mkdtemp(join(tmpdir(), 'banco-bench-'));
  try {
    const file = join(folder, 'random.bin');
    await writeFile(file, randomBytes(MEGABYTES * 1e6));
    for (const [name, peer] of models) {
      const model = crcModelNamed(name);
      const answers = new Set<string>();
      const ours = await seconds(async () => answers.add(crcHex(await crcOfFile(file, model), model.width)));
      const theirs = await seconds(async () => {
        const crc = peer.create();
        for await (const chunk of createReadStream(file, { highWaterMark: 1 << 20 }))
          crc.update(chunk as Buffer);
        answers.add(crc.hex());
      });
      if (answers.size !== 1) throw new Error(`${name}: Banco and js-crc disagree`);
      const rate = (time: number): string => `${Math.round(MEGABYTES / time)} MB/s`;
      const detail = `a file of ${MEGABYTES} MB, streamed: Banco ${rate(ours)}, js-crc ${rate(theirs)}`;
      yield { name, value: theirs / ours, unit: 'times js-crc', atLeast: 1, detail };
    }
  } finally {
    await rm(folder, { recursive: true });
  }
};
