import { existsSync } from 'node:fs';
import { portSays } from '@shared/messages/board-link';
import { inputError, missingError, type BancoError } from '@shared/problem';
import { reasonOf } from './library';

/** serialport's errors carry no code, only the system's words. */
export function explainOpenError(error: unknown, port: string, platform = process.platform): BancoError {
  const reason = reasonOf(error);
  // The path is part of the message, and may itself hold any of the words looked for.
  const words = reason.replace(port, '');
  if (/No such (file|device)|File not found/i.test(words)) return missingError(portSays.notFound({ port }));
  // Windows opens a port for one program at a time, and denies access to the next.
  if (/Cannot lock port|busy|Access denied/i.test(words)) return missingError(portSays.inUse({ port }));
  if (/Permission denied|not permitted/i.test(words)) {
    if (platform === 'darwin') return missingError(portSays.noPermissionMac({ port }));
    const group = existsSync('/etc/arch-release') ? 'uucp' : 'dialout';
    return missingError(portSays.noPermission({ port, group }));
  }
  if (/Inappropriate ioctl/i.test(words)) return inputError(portSays.notSerial({ port }));
  return missingError(portSays.notOpened({ port, reason }));
}
