import { defineConfig } from 'vitest/config';

// Many tests start the real process, so the limit is generous; speed is the benchmark's business.
const common = {
  testTimeout: 180_000,
  hookTimeout: 180_000,
  // Loading the source anew for each file would take a quarter of the time.
  isolate: false,
  env: { LC_ALL: 'C.UTF-8' },
  setupFiles: ['test/support/seed.ts', 'test/support/tidy.ts', 'test/support/build-for-workers.ts'],
};

export default defineConfig({
  test: {
    // Most tests wait on a process, so the core that vitest would keep for itself is better used.
    maxWorkers: '100%',
    projects: [
      { test: { ...common, name: 'unit', include: ['test/**/*.test.ts'], exclude: ['test/conformance/**'] } },
      { test: { ...common, name: 'conformance', include: ['test/conformance/**/*.test.ts'] } },
    ],
  },
});
