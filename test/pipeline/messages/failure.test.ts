import { expect, test } from 'vitest';
import { explainSystemError, RunFailure } from '../../../pipeline/messages/failure.js';

const systemError = (code, path) => Object.assign(new Error(`${code}: odd`), { code, path, syscall: 'write' });

test.each([
  [systemError('ENOSPC'), 'out', /^out: The disk is full\. Free .*\(ENOSPC\)$/],
  [systemError('EROFS', 'a\nb'), undefined, /^a b: The disk is read-only/],
  [systemError('EPROTO'), 'out', /^out: EPROTO: odd$/],
])('explains %s', (error, path, message) => {
  const failure = explainSystemError(error, path);
  expect(failure).toBeInstanceOf(RunFailure);
  expect(failure).toMatchObject({ message: expect.stringMatching(message), cause: error });
});

test('leaves other errors alone', () => {
  const bug = new TypeError('a bug');
  expect(explainSystemError(bug, 'out')).toBe(bug);
});
