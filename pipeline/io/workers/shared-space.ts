type Numbers = Uint8Array | Int32Array | Float64Array;

/** What to send to the other thread. */
export interface Lent {
  buffer: SharedArrayBuffer;
  used: number;
}

/**
 * Memory that a task takes to a worker and its reply brings back, to be used again by a later task. Transferring
 * buffers would do as well, but once a thread has given one away V8 checks every access to every typed array in it,
 * and recompiles all that it had optimised. New buffers also cost a page fault for every 4 KiB.
 */
export class SharedSpace implements Lent {
  buffer: SharedArrayBuffer;
  used: number;

  constructor({ buffer, used }: Lent = { buffer: new SharedArrayBuffer(0), used: 0 }) {
    this.buffer = buffer;
    this.used = used;
  }

  /** Room for `bytes` more. It is not taken until `take` is called. Arrays that were taken earlier stay valid. */
  room(bytes: number): Uint8Array {
    if (this.used + bytes > this.buffer.byteLength) {
      // Pages that are never written cost nothing, so it can be ample.
      this.buffer = new SharedArrayBuffer(4 * (this.used + bytes));
      this.used = 0;
    }
    return new Uint8Array(this.buffer, this.used, bytes);
  }

  take(bytes: number): void {
    this.used += Math.ceil(bytes / 8) * 8;
  }

  /** They hold whatever was there before. */
  numbers(length: number): Float64Array {
    const { buffer, byteOffset } = this.room(8 * length);
    this.take(8 * length);
    return new Float64Array(buffer, byteOffset, length);
  }

  copy<Values extends Numbers>(values: Values): Values {
    const target = this.room(values.byteLength);
    // `set` and `copy` write to shared memory a word at a time, and `fill` all at once.
    if (target.length > 0) bytesOf(target).fill(bytesOf(values));
    this.take(values.byteLength);
    const Type = (values instanceof Uint8Array ? Uint8Array : values.constructor) as new (...at: unknown[]) => Values;
    return new Type(target.buffer, target.byteOffset, values.length);
  }
}

function bytesOf({ buffer, byteOffset, byteLength }: Numbers): Buffer {
  return Buffer.from(buffer, byteOffset, byteLength);
}
