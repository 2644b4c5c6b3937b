import { z } from 'zod';
import type { Transaction } from '../report';

export const DATA_IN = 0;
export const CRC_OUT = 1;
export const CONTROL = 2;
export const STATUS = 3;
/** By address, as the assignment calls them. */
export const registerNames = ['Data In', 'CRC Out', 'Control', 'Status'] as const;

export const WRITE = 0x20;
export const READ = 0x21;
export const FRAME_BITS = 32;

/** What the master sends under one low `nss`. With `bits`, it stops after that many. */
export interface Frame {
  command: number;
  address: number;
  data: number;
  bits?: number;
}

/** The sixteen data bits that came back on MISO. */
export interface RegisterValue {
  value: number;
  /** A mask of the bits that were neither 0 nor 1. They are 0 in `value`. */
  unknown?: number;
  /** Nothing drove MISO for any of them. */
  floating?: boolean;
}

/** A design's registers, be it a model, the user's VHDL or a board. Each call is one SPI frame. */
export interface RegisterAccess {
  write(address: number, data: number): Promise<void>;
  read(address: number): Promise<RegisterValue>;
}

const address = z.number().int().min(0).max(0xff);
const data = z.number().int().min(0).max(0xffff);
const frame = { command: address, address, data, bits: z.number().int().min(0).max(FRAME_BITS).optional() };

const stepSchema = z.discriminatedUnion('op', [
  z.object({ op: z.literal('write'), address, data }),
  z.object({ op: z.literal('read'), address }),
  /** Any frame at all: another command, or one cut short. */
  z.object({ op: z.literal('frame'), ...frame }),
  /** A pulse on the reset pin. It cuts `during` off after its bits, with `nss` still low, or `at` clocks in. */
  z.object({
    op: z.literal('reset'),
    during: z.object(frame).optional(),
    at: z.number().int().min(1).max(1_000_000).optional(),
  }),
]);

/** A case starts from a reset. The master polls Status by itself wherever the design may be busy. */
export const crcCaseSchema = z.object({
  name: z.string().min(1),
  steps: z.array(stepSchema).min(1),
  /** `eager` goes on at the first poll that can read free. `none` never polls, and leaves time instead. */
  polling: z.enum(['eager', 'none']).optional(),
  /** Clocks in half a period of SCK, in place of the assignment's 1 MHz. */
  halfPeriod: z.number().int().min(1).max(1000).optional(),
  /** MOSI changes halfway between the rise of SCK and its fall, so only a slave that samples at the fall gets it. */
  lateData: z.boolean().optional(),
  /** A link of a soak, which follows another case with no reset between them. */
  continued: z.boolean().optional(),
});

export type CrcStep = z.infer<typeof stepSchema>;
export type CrcCase = z.infer<typeof crcCaseSchema>;

export const write = (address: number, data: number): CrcStep => ({ op: 'write', address, data });
export const read = (address: number): CrcStep => ({ op: 'read', address });
export const RESTART = write(CONTROL, 1);

/** Each word, with a look at CRC Out after it. */
export function wordSteps(words: readonly number[]): CrcStep[] {
  return words.flatMap((word) => [write(DATA_IN, word), read(CRC_OUT)]);
}

/** Four hex digits, with `x` for one that has an undefined bit, or `zzzz`. */
export function showValue({ value, unknown = 0, floating }: RegisterValue): string {
  if (floating) return 'zzzz';
  return [12, 8, 4, 0]
    .map((shift) => ((unknown >> shift) & 0xf ? 'x' : ((value >> shift) & 0xf).toString(16)))
    .join('');
}

/** A whole read frame in a replay. */
export interface FrameRead extends Transaction {
  reading: RegisterValue;
}

export const isFrameRead = (transaction: Transaction): transaction is FrameRead => 'reading' in transaction;
