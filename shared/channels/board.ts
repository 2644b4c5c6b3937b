import { z } from 'zod';
import type { ConsoleUpdate } from '../board/console-buffer';
import { virtualFaults, type VirtualFault } from '../board/faults';
import {
  programmerChoiceSchema,
  type FlashOutcome,
  type FlashStep,
  type ProgrammerChoice,
} from '../board/flash';
import type { Connection, PortChoice, PortListing } from '../board/ports';
import { projectSchema } from '../project';
import { event, pathSchema, takes } from './channel';

export const LONGEST_CONSOLE_INPUT = 4096;

const nothing = z.undefined();
const ports = z.object({ tester: pathSchema.optional(), loader: pathSchema.optional() });
const images = z.object({ fpga: pathSchema.optional(), firmware: pathSchema.optional() });

interface BoardState {
  ports: PortChoice;
  programmers: ProgrammerChoice;
  connection: Connection;
  fault: VirtualFault;
}

export const boardChannels = {
  'board:state': takes(nothing).gives<BoardState>(),
  'board:list': takes(nothing).gives<PortListing>(),
  'board:remember': takes(z.object({ ports, programmers: programmerChoiceSchema })).gives(),

  /** With no `images`, it checks what is on the board. */
  'board:run': takes(z.object({ ports, images: images.optional(), project: projectSchema.optional() })).gives<
    FlashOutcome,
    FlashStep[]
  >(),
  'board:answer': takes(z.boolean()).gives(),
  /** Unlike cancelling the call, this lets it reply, with the state in which it left each step. */
  'board:cancel': takes(nothing).gives(),

  /** `crcModel` is what the virtual board's design is to compute. */
  'board:connect': takes(z.object({ path: pathSchema, crcModel: z.string().optional() })).gives(),
  'board:disconnect': takes(nothing).gives(),
  'board:send': takes(z.string().max(4 * LONGEST_CONSOLE_INPUT)).gives(),
  'board:lines': takes(nothing).gives<ConsoleUpdate>(),
  'board:clear': takes(nothing).gives(),
  'board:connection': event<Connection>(),
  'board:console': event<ConsoleUpdate>(),

  'board:fault': takes(z.enum(virtualFaults)).gives(),
  'board:power-cycle': takes(nothing).gives(),
};
