import { afterAll } from 'vitest';
import { removeFolders } from './files.js';

// Test files share their modules, so a hook in `files` itself would serve only the first of them.
afterAll(removeFolders);
