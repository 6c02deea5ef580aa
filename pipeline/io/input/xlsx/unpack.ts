import { createInflateRaw } from 'node:zlib';

/**
 * A sheet's blocks end where pieces do, and each block has its own sums and medians. So pieces must depend on the file
 * alone, and this size must stay, for saved runs to verify.
 */
const PIECE_BYTES = 1 << 14;
/** Each step is a trip to another thread, so one packed piece should unpack in one. */
const OUTPUT_BYTES = 1 << 18;

/** Cuts a stream at every multiple of the size, besides where it is cut already. */
export async function* inPieces(stream: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let position = 0;
  for await (const bytes of stream) {
    for (let at = 0; at < bytes.length;) {
      const piece = bytes.subarray(at, at + PIECE_BYTES - (position % PIECE_BYTES));
      at += piece.length;
      position += piece.length;
      yield piece;
    }
  }
}

/** All that each packed piece gives, never joined to the next as a stream would. It works one piece ahead. */
export async function* inflated(packed: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const inflater = createInflateRaw({ chunkSize: OUTPUT_BYTES });
  const output: Buffer[] = [];
  let step = Promise.resolve<Error | null | undefined>(null);
  let endStep: (error?: Error | null) => void;
  inflater.on('data', (bytes: Buffer) => output.push(bytes)).on('error', (error) => endStep(error));
  const finishStep = async (): Promise<Buffer[]> => {
    const error = await step;
    if (error) throw error;
    return output.splice(0);
  };
  try {
    for await (const piece of packed) {
      const ready = await finishStep();
      step = new Promise((resolve) => inflater.write(piece, (endStep = resolve)));
      yield* ready;
    }
    yield* await finishStep();
  } finally {
    inflater.destroy();
  }
}
