import type { SerialPort } from 'serialport';
import { portSays } from '@shared/messages/board-link';
import { missingError } from '@shared/problem';

export function reasonOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).split('\n')[0].replace(/^Error:? /, '');
}

/** It is native code, loaded only when a real port is wanted, so that the rest of Banco runs without it. */
export async function loadSerialPort(): Promise<typeof SerialPort> {
  try {
    return (await import('serialport')).SerialPort;
  } catch (error) {
    throw missingError(portSays.noLibrary({ reason: reasonOf(error) }));
  }
}
