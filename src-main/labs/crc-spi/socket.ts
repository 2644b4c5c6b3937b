import type { Socket } from '@shared/simulation';
import { clockRole, resetRole, type Role } from '../pin-matching';

export const RESET = 0;
export const SCK = 1;
export const NSS = 2;
export const MOSI = 3;
export const MISO = 4;

/** The clock, then the socket's pins. */
export const roles: Role[] = [
  clockRole,
  resetRole,
  {
    role: 'sck',
    direction: 'in',
    names:
      /^(spi\d?|s)?(sck|sclk|sclock|scl|spck)(spi)?$|^(spi\d?|ser|serial)(clk|ck|clock)$|^(clk|ck|clock)(spi|s)$/,
    hints: /sck|sclk|spi.*(clk|ck|clock)|(clk|clock).*spi/,
  },
  {
    role: 'nss',
    direction: 'in',
    names: /^(spi\d?|s)?(n|not)?(ss|cs|ssel|sel|ce|select|(slave|chip)sel(ect)?)(n|ni|b|l|bar)?(spi)?$/,
    hints: /ss|cs|sel|^n?en/,
  },
  {
    role: 'mosi',
    direction: 'in',
    names: /^(spi\d?|s)?(mosi|simo|copi|pico|sdi|si|di|din|datain|serialin|rx)(spi)?$|^(mosi|sdi)/,
    hints: /mosi|sdi|dat|^s?d$|^sin$|^serial$|masterout/,
  },
  {
    role: 'miso',
    direction: 'out',
    names: /^(spi\d?|s)?(miso|somi|cipo|poci|sdo|so|do|dout|dataout|serialout|tx)(spi)?$/,
    hints: /miso|sdo|dat|^s?[dq]$|^sout$|^serial$|masterin/,
  },
];

export const socket: Socket = {
  pins: roles
    .slice(1)
    .map(({ role, direction }) => ({ role, direction, width: 1, watched: direction === 'out' })),
  periodPs: 100_000,
};
