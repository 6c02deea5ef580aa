import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { built } from '../../../support/build.js';
import { folderWith } from '../../../support/files.js';

const urlOf = (name) => JSON.stringify(pathToFileURL(built('pipeline/io/workers', name)));

/** Runs a host program with a `pool` of two workers, and returns what it returns. It must end cleanly by itself. */
function host(worker, body, name = 'worker.mjs') {
  const folder = folderWith({
    'worker.mjs': `import { serve } from ${urlOf('serve.js')};
      import { parentPort, threadId } from 'node:worker_threads'; ${worker}`,
  });
  const options = { script: join(folder, name), size: 2 };
  const program = `import { WorkerPool } from ${urlOf('pool.js')};
    const pool = new WorkerPool(${JSON.stringify(options)});
    const runAll = (count) => Array.from({ length: count }, (_, task) => pool.run(task));
    console.log(JSON.stringify(await (async () => { ${body} })()));
    await pool.close();`;
  const ended = spawnSync(process.execPath, ['--input-type=module', '-e', program], {
    encoding: 'utf8',
    timeout: 90e3,
  });
  expect(ended).toMatchObject({ status: 0, stderr: '' });
  return JSON.parse(ended.stdout);
}

test('each task gets its own reply, after the set-up and despite stray messages', () => {
  const worker = `let factor;
    serve((task) => (parentPort.postMessage('stray'), { reply: task * factor }), (data) => (factor = data));`;
  const replies = host(worker, 'pool.setUp(3); return Promise.all(runAll(200));');
  expect(replies).toEqual(Array.from({ length: 200 }, (_, task) => task * 3));
});

test('even two tasks are shared out', () => {
  expect(host('serve(() => ({ reply: threadId }))', 'return Promise.all(runAll(2))').sort()).toEqual([1, 2]);
});

test('no task waits behind a long one, even if every worker has one', () => {
  const worker = 'serve((gate) => (gate.length && Atomics.wait(gate, 0, 0, 20e3), { reply: threadId }))';
  const body = `const gate = new Int32Array(new SharedArrayBuffer(4));
    const long = [gate, 0].map((task) => pool.run(task, { isLong: true }));
    const short = await Promise.all(runAll(8));
    Atomics.store(gate, 0, 1), Atomics.notify(gate, 0);
    return [await long[0], ...new Set(short)];`;
  expect(host(worker, body).sort()).toEqual([1, 2]);
});

test('buffers move both ways', () => {
  const body = `const bytes = Uint8Array.of(1, 2); const reply = await pool.run(bytes, { transferList: [bytes.buffer] });
    return [bytes.length, ...reply];`;
  expect(host('serve((bytes) => ({ reply: bytes.reverse(), transfer: [bytes.buffer] }))', body)).toEqual([0, 2, 1]);
});

test('workers go on while the main thread is busy', () => {
  const body = `const done = new Int32Array(new SharedArrayBuffer(4));
    for (let task = 0; task < 40; task++) pool.run(done);
    while (Atomics.load(done, 0) < 40);
    return done[0];`;
  expect(host('serve((done) => ({ reply: Atomics.add(done, 0, 1) }))', body)).toBe(40);
});

test.each([
  ['throws', 'serve(() => { throw new Error("broken"); })', 'A worker failed: broken'],
  ['throws null', 'serve(() => { throw null; })', 'A worker'],
  ['fails in set-up', 'serve(() => ({ reply: 1 }), () => { throw new Error("broken"); })', 'A worker failed: broken'],
  ['fails to load', 'throw new Error("broken")', 'A worker failed: broken'],
  ['never serves', '', 'A worker exited unexpectedly'],
  ['is missing', '', 'A worker could not start', 'missing.mjs'],
])('a worker that %s fails every task with one error', (_, worker, message, name) => {
  const body = `pool.setUp(1);
    const [first, ...unwatched] = runAll(100);
    const failure = await first.catch((error) => error);
    await new Promise((resolve) => setTimeout(resolve, 20));
    const others = await Promise.allSettled([...unwatched, pool.run(0)]);
    return [String(failure), others.every(({ reason }) => reason === failure)];`;
  expect(host(worker, body, name)).toEqual([expect.stringContaining(`RunFailure: ${message}`), true]);
});

test('closing rejects a task that would never end', () => {
  const body = 'const reply = pool.run(0); await pool.close(); return reply.catch(String);';
  expect(host('serve(() => { for (;;); })', body)).toMatch(/^RunFailure: The workers were stopped/);
});

test('a task that cannot be sent fails alone', () => {
  const body = `runAll(64);
    const unsent = Array.from({ length: 100 }, () => pool.run(() => {}));
    const next = await pool.run(1);
    return [await unsent[99].catch(({ name }) => name), next];`;
  expect(host('serve((task) => ({ reply: task }))', body)).toEqual(['DataCloneError', 1]);
});
