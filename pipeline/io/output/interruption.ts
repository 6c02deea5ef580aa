import { constants } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { attempt } from './paths.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const cleanUps = new Set<() => void>();

/** Runs `work` and then `cleanUp`, even if the process is told to stop or exits in the middle. */
export async function withCleanUp<T>(work: () => Promise<T>, cleanUp: () => void): Promise<T> {
  if (cleanUps.size === 0) listen('on');
  cleanUps.add(cleanUp);
  try {
    return await work();
  } finally {
    attempt(cleanUp);
    await hearSignals();
    cleanUps.delete(cleanUp);
    if (cleanUps.size === 0) listen('off');
  }
}

/** Lets a signal that came during synchronous work be handled. Only the second turn is sure to follow a poll. */
export async function hearSignals(): Promise<void> {
  await setImmediate();
  await setImmediate();
}

function listen(method: 'on' | 'off'): void {
  process[method]('exit', cleanUpAll);
  for (const signal of SIGNALS) process[method](signal, dieBy);
}

function cleanUpAll(): void {
  for (const cleanUp of [...cleanUps].reverse()) attempt(cleanUp);
}

function dieBy(signal: NodeJS.Signals): void {
  // A host program with a handler of its own decides whether to stop.
  if (process.listenerCount(signal) > 1) return;
  cleanUpAll();
  listen('off');
  attempt(() => process.kill(process.pid, signal));
  // A container's first process is immune to its own signals.
  process.exit(128 + constants.signals[signal]);
}
