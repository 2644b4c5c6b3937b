import { pickPort, portRoles, virtualRole, type PortChoice, type PortRole } from '@shared/board/ports';
import { portSays } from '@shared/messages/board-link';
import { inputError, missingError } from '@shared/problem';
import { deviceOf, type Ports } from '../ports';

/** Fills in the ports that are recognised, and refuses a pair that cannot be the two ports of one board. */
export async function choosePorts(
  given: PortChoice,
  roles: readonly PortRole[],
  ports: Ports,
): Promise<PortChoice> {
  const { ports: listed } = await ports.list();
  const chosen: PortChoice = {};
  const devices: PortChoice = {};
  for (const role of roles) {
    const port = (chosen[role] = given[role] ?? pickPort(role, listed));
    if (port === undefined) continue;
    const device = (devices[role] = await deviceOf(port));
    const actual = listed.find(({ path }) => path === device)?.role ?? role;
    if (actual !== role) throw inputError(portSays[actual === 'loader' ? 'isMaster' : 'isTester']({ port }));
  }
  const { tester, loader } = chosen;
  if (tester && loader) {
    if (devices.tester === devices.loader) throw inputError(portSays.samePort({ port: tester }));
    if (!virtualRole(tester) !== !virtualRole(loader)) throw inputError(portSays.mixed());
  }
  return chosen;
}

export function requirePort(chosen: PortChoice, role: PortRole): string {
  const path = chosen[role];
  if (path === undefined) throw missingError(role === 'tester' ? portSays.noTester() : portSays.noLoader());
  return path;
}

/** Whether the job is for the virtual board inside Banco, when no real programmer may run. */
export function isRehearsal(chosen: PortChoice): boolean {
  return portRoles.some((role) => virtualRole(chosen[role]));
}
