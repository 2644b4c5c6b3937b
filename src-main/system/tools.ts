import { accessSync, constants, statSync } from 'node:fs';
import { posix, win32 } from 'node:path';
import { systemSays } from '@shared/messages/system';
import type { Text } from '@shared/messages/text';
import { missingError } from '@shared/problem';
import { readSettings } from './settings';

const installers = {
  'apt-get': 'sudo apt-get install',
  dnf: 'sudo dnf install',
  pacman: 'sudo pacman -S',
  brew: 'brew install',
};

interface Tool {
  title: string;
  site: string;
  packages: Partial<Record<keyof typeof installers, string>>;
}

const everywhere = (name: string): Tool['packages'] => ({
  'apt-get': name,
  dnf: name,
  pacman: name,
  brew: name,
});

/** Every program that Banco may run, by the name of its executable. */
export const tools = {
  ghdl: {
    title: 'GHDL',
    site: 'https://github.com/ghdl/ghdl/releases',
    packages: { 'apt-get': 'ghdl', dnf: 'ghdl', brew: '--cask ghdl' },
  },
  yosys: {
    title: 'Yosys',
    site: 'https://github.com/YosysHQ/oss-cad-suite-build',
    packages: everywhere('yosys'),
  },
  socat: { title: 'socat', site: 'http://www.dest-unreach.org/socat/', packages: everywhere('socat') },
  openocd: { title: 'OpenOCD', site: 'https://openocd.org', packages: everywhere('openocd') },
  openFPGALoader: {
    title: 'openFPGALoader',
    site: 'https://github.com/trabucayre/openFPGALoader',
    packages: { 'apt-get': 'openfpgaloader', pacman: 'openfpgaloader', brew: 'openfpgaloader' },
  },
  STM32_Programmer_CLI: {
    title: 'STM32CubeProgrammer',
    site: 'https://www.st.com/en/development-tools/stm32cubeprog.html',
    packages: {},
  },
  quartus_pgm: { title: 'Quartus Programmer', site: 'https://www.altera.com', packages: {} },
} satisfies Record<string, Tool>;

export type ToolName = keyof typeof tools;

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** An app started from the Finder does not inherit the shell's PATH, and MSYS2 puts nothing on the PATH of Windows. */
const usualFolders: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ['/opt/homebrew/bin', '/usr/local/bin', '/opt/local/bin'],
  win32: ['C:\\msys64\\ucrt64\\bin', 'C:\\msys64\\mingw64\\bin'],
};

/** Relative entries of the PATH are passed over: they would run a program out of a classmate's folder. */
export function placesFor(
  name: string,
  path = process.env.PATH ?? '',
  platform = process.platform,
): string[] {
  const windows = platform === 'win32';
  const { delimiter, isAbsolute, join } = windows ? win32 : posix;
  const listed = (windows ? path.replaceAll('"', '') : path)
    .split(delimiter)
    .filter((folder) => isAbsolute(folder));
  return [...listed, ...(usualFolders[platform] ?? [])].map((folder) =>
    join(folder, windows ? `${name}.exe` : name),
  );
}

export const findOnPath = (name: string): string | undefined => placesFor(name).find(isProgram);

/** The path in the user's settings, else the first on the PATH. */
export function findTool(name: ToolName): string | undefined {
  const chosen = readSettings().tools[name];
  return chosen && isProgram(chosen) ? chosen : findOnPath(name);
}

export function howToInstall(name: ToolName): Text {
  const { site, packages }: Tool = tools[name];
  for (const [installer, command] of Object.entries(installers)) {
    const packageName = packages[installer as keyof typeof installers];
    const usual = installer === 'apt-get' && isProgram('/usr/bin/apt-get');
    if (packageName && (usual || findOnPath(installer))) {
      return systemSays.installWith({ command: `${command} ${packageName}` });
    }
  }
  return systemSays.installFrom({ site });
}

export function requireTool(name: ToolName): string {
  const path = findTool(name);
  if (path) return path;
  throw missingError(systemSays.toolMissing({ tool: tools[name].title, how: howToInstall(name) }));
}
