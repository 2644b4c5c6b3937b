import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const at = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: { alias: { '@shared': at('shared'), '@': at('src-renderer') } },
  test: {
    include: ['{shared,src-main,src-renderer,scripts}/**/*.test.{ts,mjs}'],
    globalSetup: 'src-main/testing/global-setup.ts',
    // Many tests wait for a tool or a timer, so no core is kept back.
    maxWorkers: '100%',
    // A guard against hangs only: speed is the benchmark's business.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
