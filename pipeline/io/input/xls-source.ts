import { say } from '../../messages/catalogue.js';
import { errorCode } from '../../messages/failure.js';
import { packagePath } from '../package-path.js';
import { InputError } from '../../messages/problems.js';
import { WorkerPool } from '../workers/pool.js';
import { limitUnpacked, refuseDamaged, type Origin } from './faults.js';
import { LIMITS } from './limits.js';
import { TYPED_SEPARATOR, type Source } from './source.js';
import type { XlsReply } from './xls-worker.js';

const MIB = 1 << 20;
/** Many times what a sound file takes. */
const ALLOWED = { seconds: 15, secondsPerMib: 5, heapMib: 256, heapMibPerMib: 40 };

/** The sheets of an Excel 97–2003 workbook. The format holds at most 65,536 rows, so it is read whole. */
export async function xlsSources(origin: Origin, size: number): Promise<Source[]> {
  limitUnpacked(origin, size, LIMITS.heldBytes);
  const reply = await readInWorker(origin, size / MIB);
  if ('problems' in reply) throw new InputError(reply.problems);
  if ('damage' in reply) refuseDamaged(origin, reply.damage);
  return reply.sheets.map(({ sheet, hidden, blocks }) => ({
    file: origin.file,
    sheet,
    hidden,
    dialect: { separator: TYPED_SEPARATOR, typed: true, date1904: reply.date1904 },
    async *blocks() {
      yield* blocks;
    },
  }));
}

/** One wrong byte can send the library round a loop for ever, and only a worker can be stopped there. */
async function readInWorker(origin: Origin, mebibytes: number): Promise<XlsReply> {
  const pool = new WorkerPool<Origin, XlsReply>({
    script: packagePath('dist/pipeline/io/input/xls-worker.js'),
    size: 1,
    resourceLimits: { maxOldGenerationSizeMb: Math.ceil(ALLOWED.heapMib + ALLOWED.heapMibPerMib * mebibytes) },
  });
  const seconds = Math.ceil(ALLOWED.seconds + ALLOWED.secondsPerMib * mebibytes);
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<XlsReply>(
    (resolve) => (timer = setTimeout(resolve, 1000 * seconds, { damage: `> ${seconds} s` })),
  );
  try {
    return await Promise.race([pool.run(origin), late]);
  } catch (error) {
    if (errorCode((error as Error).cause) !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
    return { damage: say.input.outOfMemory() };
  } finally {
    clearTimeout(timer);
    await pool.close();
  }
}
