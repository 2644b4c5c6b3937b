/** Bytes of WebAssembly, nested as the expressions that they stand for. */
export type Code = number | readonly Code[];

export function flatten(code: Code, bytes: number[] = []): number[] {
  if (typeof code === 'number') bytes.push(code);
  else for (const part of code) flatten(part, bytes);
  return bytes;
}

/** LEB128. */
export function unsigned(value: number): Code {
  return value < 0x80 ? value : [(value & 0x7f) | 0x80, unsigned(value >>> 7)];
}

/** Signed LEB128 of the low 32 bits. */
export function signed(value: number): Code {
  const whole = value | 0;
  return whole >= -0x40 && whole < 0x40 ? whole & 0x7f : [(whole & 0x7f) | 0x80, signed(whole >> 7)];
}

export function vector(items: readonly Code[]): Code {
  return [unsigned(items.length), items];
}

/** Code behind its length in bytes. */
export function sized(code: Code): Code {
  return vector(flatten(code));
}
