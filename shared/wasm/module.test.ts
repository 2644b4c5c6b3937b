import { expect, test } from 'vitest';
import { flow, i32, local, v128 } from './instructions';
import { instantiate, makeMemory } from './module';

test('constants keep their value at every boundary of their encoding', () => {
  const values = [0, 63, 64, -64, -65, 8191, 8192, 2 ** 31 - 1, -(2 ** 31)];
  const functions = values.map((value) => ({ name: `${value}`, result: 'i32', body: i32.const(value) }));
  const exports = instantiate(functions, makeMemory(0));
  expect(values.map((value) => exports[value]())).toEqual(values);
});

test('a loop calls another function and keeps a local', () => {
  const [count, sum] = [0, 1];
  const { squares } = instantiate(
    [
      { name: 'square', params: ['i32'], result: 'i32', body: i32.mul(local.get(0), local.get(0)) },
      {
        name: 'squares',
        params: ['i32'],
        result: 'i32',
        locals: ['i32'],
        body: [
          flow.loop(
            local.set(sum, i32.add(local.get(sum), flow.call(0, local.get(count)))),
            flow.branchIf(0, local.tee(count, i32.sub(local.get(count), i32.const(1)))),
          ),
          local.get(sum),
        ],
      },
    ],
    makeMemory(0),
  );
  expect(squares(10)).toBe(385);
});

test('vectors are read and written at offsets beyond the first page', () => {
  const memory = makeMemory(70_000);
  const bytes = new Uint8Array(memory.buffer).fill(0x3c, 66_000, 66_016);
  const chosen = v128.bitSelect(v128.load(i32.const(0), 66_000), v128.filled(0xff), v128.filled(0x0f));
  instantiate([{ name: 'run', body: v128.store(i32.const(16), chosen, 66_000) }], memory).run();
  expect([...bytes.subarray(66_015, 66_033)]).toEqual([0x3c, ...new Array(16).fill(0xfc), 0]);
});
