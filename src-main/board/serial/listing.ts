import { readdir, realpath } from 'node:fs/promises';
import { join } from 'node:path';
import type { PortInfo, PortRole } from '@shared/board/ports';
import { portSays } from '@shared/messages/board-link';
import { missingError } from '@shared/problem';
import { loadSerialPort, reasonOf } from './library';

/** What serialport tells of a port. Which fields are filled depends on the system. */
interface Listed {
  path: string;
  manufacturer?: string;
  vendorId?: string;
  productId?: string;
  pnpId?: string;
  friendlyName?: string;
}

function roleOf(names: string): PortRole | undefined {
  if (/VL[ _]User[ _]ComPort/i.test(names)) return 'tester';
  return /VirtLAB[ _]ComPort/i.test(names) ? 'loader' : undefined;
}

export function recognise({
  path,
  manufacturer,
  vendorId,
  productId,
  pnpId,
  friendlyName,
}: Listed): PortInfo {
  const role = roleOf(`${pnpId} ${friendlyName}`);
  const likely = role !== undefined || (vendorId === '0483' && productId === '5740');
  return { path, role, likely, description: friendlyName ?? pnpId ?? manufacturer, simulated: false };
}

/** For Linux without udevadm: the USB ports in /dev, with the names that their links give them. */
export async function listDeviceFiles(dev = '/dev'): Promise<Listed[]> {
  const byId = join(dev, 'serial', 'by-id');
  const names = new Map<string, string>();
  for (const name of await readdir(byId).catch(() => [])) {
    names.set(await realpath(join(byId, name)).catch(() => ''), name);
  }
  const paths = (await readdir(dev)).filter((name) => /^tty(ACM|USB)\d+$/.test(name));
  return paths.map((name) => ({ path: join(dev, name), pnpId: names.get(join(dev, name)) }));
}

/** The system's serial ports, the board's first. Pseudo-terminals are not among them. */
export async function listSerialPorts(): Promise<PortInfo[]> {
  const Port = await loadSerialPort();
  const listed = await Port.list().catch((error: unknown) => {
    if (process.platform === 'linux') return listDeviceFiles();
    throw missingError(portSays.notListed({ reason: reasonOf(error) }));
  });
  return listed
    .map(recognise)
    .sort(
      (a, b) => Number(b.likely) - Number(a.likely) || a.path.localeCompare(b.path, 'en', { numeric: true }),
    );
}
