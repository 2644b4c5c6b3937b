import { mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith } from '../../testing/helpers';
import { listDeviceFiles, recognise } from './listing';

const usb = { vendorId: '0483', productId: '5740', manufacturer: 'MRR' };

it.each([
  [{ ...usb, pnpId: 'usb-MRR_VL_User_ComPort_2037-if00' }, 'tester', true],
  [{ ...usb, pnpId: 'usb-MRR_VirtLAB_ComPort_2038-if00' }, 'loader', true],
  [{ ...usb, friendlyName: 'VL User ComPort (COM4)' }, 'tester', true],
  [
    { ...usb, friendlyName: 'USB Serial Device (COM4)', pnpId: 'USB\\VID_0483&PID_5740\\2037' },
    undefined,
    true,
  ],
  [usb, undefined, true],
  [{ vendorId: '0403', productId: '6001' }, undefined, false],
])('recognises %j as %s', (listed, role, likely) => {
  expect(recognise({ path: 'port', ...listed })).toMatchObject({ role, likely, simulated: false });
});

it.skipIf(process.platform === 'win32')('finds the ports in /dev when udevadm is missing', async () => {
  const dev = realpathSync(folderWith({ ttyACM0: '', ttyUSB1: '', tty5: '', null: '' }));
  mkdirSync(join(dev, 'serial/by-id'), { recursive: true });
  symlinkSync('../../ttyACM0', join(dev, 'serial/by-id/usb-MRR_VirtLAB_ComPort_1-if00'));
  expect((await listDeviceFiles(dev)).map(recognise)).toMatchObject([
    { path: join(dev, 'ttyACM0'), role: 'loader' },
    { path: join(dev, 'ttyUSB1'), role: undefined },
  ]);
});
