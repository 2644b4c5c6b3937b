import { builtinModules } from 'node:module';
import { fileURLToPath } from 'node:url';
import vue from '@vitejs/plugin-vue';
import { defineConfig, type UserConfig } from 'vite';

const at = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const resolve = { alias: { '@shared': at('shared'), '@': at('src-renderer') } };

/** Native code and large WebAssembly stay in node_modules; every other dependency is bundled. */
const external = ['electron', 'serialport', '@yowasp/yosys', ...builtinModules];

/** CommonJS for Node 18, the oldest Electron runtime that the tests run on. */
function forNode(outDir: string, input: Record<string, string>): UserConfig {
  return {
    resolve,
    ssr: { noExternal: true, external },
    build: {
      ssr: true,
      target: 'node18',
      outDir: at(outDir),
      rolldownOptions: {
        input,
        output: { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name]-[hash].cjs' },
      },
    },
  };
}

const parts: Record<string, UserConfig> = {
  main: forNode('dist/main', {
    cli: at('src-main/cli/main.ts'),
    desktop: at('src-main/desktop/main.ts'),
    worker: at('src-main/worker.ts'),
    grader: at('src-main/grade/grader.ts'),
  }),
  preload: forNode('dist/preload', { preload: at('src-main/desktop/preload.ts') }),
  bench: forNode('dist/bench', { run: at('bench/run.ts') }),
  renderer: {
    root: at('src-renderer'),
    base: './',
    resolve,
    plugins: [vue()],
    build: { target: 'chrome114', outDir: at('dist/renderer'), emptyOutDir: true },
  },
};

export default defineConfig(({ mode }) => parts[mode]);
