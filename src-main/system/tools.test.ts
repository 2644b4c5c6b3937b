import { expect, it } from 'vitest';
import { placesFor } from './tools';

it.each([
  ['linux', '.:/opt/my tools::bin', ['/opt/my tools/ghdl']],
  [
    'darwin',
    '/usr/bin',
    ['/usr/bin/ghdl', '/opt/homebrew/bin/ghdl', '/usr/local/bin/ghdl', '/opt/local/bin/ghdl'],
  ],
  [
    'win32',
    '.;"D:\\Program Files\\GHDL\\bin";tools;',
    [
      'D:\\Program Files\\GHDL\\bin\\ghdl.exe',
      'C:\\msys64\\ucrt64\\bin\\ghdl.exe',
      'C:\\msys64\\mingw64\\bin\\ghdl.exe',
    ],
  ],
])(
  "on %s, a tool is sought on the PATH's absolute entries, then where installers put it",
  (platform, path, places) => {
    expect(placesFor('ghdl', path, platform)).toEqual(places);
  },
);
