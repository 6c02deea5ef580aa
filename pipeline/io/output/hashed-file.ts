import { createHash, type Hash } from 'node:crypto';
import { closeSync, openSync, readSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { RunFailure } from '../../messages/failure.js';
import { say } from '../../messages/catalogue.js';

export interface Fingerprint {
  bytes: number;
  sha256: string;
}

const BLOCK = 1 << 20;

/** A file that is hashed as it is written, which spares reading a large one back. */
export class HashedFile {
  private descriptor: number;
  private hash: Hash = createHash('sha256');
  protected bytes = 0;
  private fingerprint?: Fingerprint;

  constructor(private readonly path: string) {
    this.descriptor = openSync(path, 'w');
  }

  write(content: Uint8Array | string): void {
    this.append(content);
  }

  /** Puts a few bytes before all that has been written. Each block is read before the one ahead of it spills over it. */
  protected prepend(lead: Uint8Array): void {
    const [length, previous] = [this.bytes, this.descriptor];
    this.descriptor = openSync(this.path, 'r+');
    closeSync(previous);
    [this.hash, this.bytes] = [createHash('sha256'), 0];
    let pending = lead;
    for (let at = 0; at < length; at += pending.length) {
      const block = Buffer.allocUnsafe(Math.min(BLOCK, length - at));
      if (readSync(this.descriptor, block, 0, block.length, at) < block.length)
        throw new RunFailure(say.system.outputChanged({ file: this.path }));
      this.append(pending);
      pending = block;
    }
    this.append(pending);
  }

  private append(content: Uint8Array | string): void {
    this.hash.update(content);
    this.bytes += Buffer.byteLength(content);
    writeFileSync(this.descriptor, content);
  }

  close(): Fingerprint {
    if (this.fingerprint) return this.fingerprint;
    this.fingerprint = { bytes: this.bytes, sha256: this.hash.digest('hex') };
    closeSync(this.descriptor);
    return this.fingerprint;
  }
}

/** Hashes a file, and copies the very bytes that were hashed if `copy` is given. */
export async function fingerprintOf(path: string, copy?: string, signal?: AbortSignal): Promise<Fingerprint> {
  const [hash, block] = [createHash('sha256'), Buffer.allocUnsafe(BLOCK)];
  const source = await open(path, 'r');
  let target: Awaited<ReturnType<typeof open>> | undefined;
  try {
    if (copy !== undefined) target = await open(copy, 'w');
    for (let bytes = 0; ;) {
      signal?.throwIfAborted();
      const { bytesRead } = await source.read(block, 0, BLOCK, bytes);
      if (bytesRead === 0) return { bytes, sha256: hash.digest('hex') };
      hash.update(block.subarray(0, bytesRead));
      await target?.writeFile(block.subarray(0, bytesRead));
      bytes += bytesRead;
    }
  } finally {
    await Promise.all([source.close(), target?.close()]);
  }
}
