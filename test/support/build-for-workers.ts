import { vi } from 'vitest';
import { built } from './build.js';

// A worker thread cannot run TypeScript, so a test that starts one gets a build, and no other test waits for it.
vi.mock('../../pipeline/io/package-path.js', async (importOriginal) => {
  const original = await importOriginal();
  const packagePath = (...parts) => {
    if (parts[0]?.startsWith('dist')) built();
    return original.packagePath(...parts);
  };
  return { ...original, packagePath };
});
