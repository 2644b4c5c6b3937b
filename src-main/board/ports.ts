import { existsSync } from 'node:fs';
import { realpath } from 'node:fs/promises';
import { portRoles, virtualPorts, virtualRole, type PortInfo, type PortListing } from '@shared/board/ports';
import { portSays } from '@shared/messages/board-link';
import { missingError, toProblem } from '@shared/problem';
import type { Link } from './serial/link';
import { listSerialPorts } from './serial/listing';
import { openSerial } from './serial/serial-link';
import { VirtualBoard } from './virtual/board';
import { VirtualLink } from './virtual/virtual-link';

/** Every port that Banco can open: the system's, and the two of its own virtual board. */
export class Ports {
  constructor(
    readonly virtualBoard = new VirtualBoard(),
    private readonly listSystem = listSerialPorts,
  ) {}

  async list(): Promise<PortListing> {
    const virtual = portRoles.map((role) => ({
      path: virtualPorts[role],
      role,
      likely: true,
      simulated: true,
    }));
    try {
      return { ports: [...(await this.listSystem()), ...virtual] };
    } catch (error) {
      return { ports: virtual, problem: toProblem(error) };
    }
  }

  async open(path: string): Promise<Link> {
    const role = virtualRole(path);
    if (!role) return openSerial(path);
    if (!this.virtualBoard.powered) throw missingError(portSays.notFound({ port: path }));
    return new VirtualLink(this.virtualBoard, role);
  }

  async isPresent(path: string): Promise<boolean> {
    if (virtualRole(path)) return this.virtualBoard.powered;
    if (process.platform !== 'win32') return existsSync(path);
    return (await this.find(path)) !== undefined;
  }

  /** A port's entry in the listing, under whichever of its names it is given. */
  async find(path: string): Promise<PortInfo | undefined> {
    const device = await deviceOf(path);
    return (await this.list()).ports.find((port) => port.path === device);
  }
}

/** The name that tells whether two paths are one port. */
export async function deviceOf(path: string): Promise<string> {
  if (virtualRole(path)) return path;
  if (process.platform === 'win32') return path.replace(/^\\\\\.\\/, '').toUpperCase();
  return realpath(path).catch(() => path);
}
