import { chmodSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** An image of this many bytes, with the start and the end of a real one. */
export function rbf(size = 5000) {
  const image = Buffer.from(Array.from({ length: size }, (_, index) => (index * 37 + (index >> 8)) & 0xff));
  image.fill(0xff, 0, 32).fill(0xff, size - 64);
  image.write('6af7f7f7f7f7f7f3', 32, 'hex');
  return image;
}

export function sof(part = '10CL025YE144C8G') {
  return Buffer.from(
    `SOF\0\0\0\0\0\x0b\0\0\0\x01\0Quartus Prime Compiler\0\x02\0\x10\0\0\0${part}\0${'\0'.repeat(200)}`,
  );
}

export function bit(part = '7a35tcpg236', payload = 300) {
  const field = (key, text) => Buffer.from(`${key}\0${String.fromCharCode(text.length + 1)}${text}\0`);
  const length = Buffer.alloc(4);
  length.writeUInt32BE(payload);
  const start = Buffer.from('00090ff00ff00ff00ff0000001', 'hex');
  const fields = [field('a', 'top'), field('b', part), field('c', '2024/01/01'), field('d', '12:00:00')];
  return Buffer.concat([start, ...fields, Buffer.from('e'), length, Buffer.alloc(payload, 0xaa)]);
}

/** Segments are pairs of physical address and size. */
export function elf({ machine = 40, segments = [[0x08000000, 64]] } = {}) {
  const start = 52 + 32 * segments.length;
  const file = Buffer.alloc(start + Math.max(0, ...segments.map(([, size]) => size)));
  file.write('\x7fELF\x01\x01\x01', 'latin1');
  file.writeUInt16LE(machine, 18);
  file.writeUInt32LE(52, 28);
  file.writeUInt16LE(32, 42);
  file.writeUInt16LE(segments.length, 44);
  segments.forEach(([address, size], index) =>
    [1, start, 0x20000000, address, size].forEach((value, field) =>
      file.writeUInt32LE(value, 52 + 32 * index + 4 * field),
    ),
  );
  return file;
}

/** A program that prints what a programmer would. It leaves its arguments and its image in `NAME.json`, beside itself. */
export function standIn(folder, name, { stdout = '', stderr = '', code = 0, hang = false } = {}) {
  const path = join(folder, name);
  const script = `
    const fs = require('fs');
    const [image] = fs.readdirSync('.');
    const seen = { args: process.argv.slice(2), image, hex: fs.readFileSync(image, 'hex'), pid: process.pid };
    fs.writeFileSync(${JSON.stringify(`${path}.json`)}, JSON.stringify(seen));
    process.stdout.write(${JSON.stringify(stdout)});
    process.stderr.write(${JSON.stringify(stderr)});
    process.exitCode = ${code};
    if (${hang}) setInterval(() => {}, 1000);`;
  writeFileSync(path, `#!${process.execPath}\n${script}`);
  chmodSync(path, 0o755);
  return path;
}
