import { isAscii } from 'node:buffer';
import { HashedFile } from './hashed-file.js';
import { BYTE_ORDER_MARK } from './csv.js';

/** A CSV file that is written in parts. It gains its byte-order mark when the first accent comes, however late. */
export class CsvFile extends HashedFile {
  private marked = false;

  override write(content: Uint8Array | string): void {
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    if (!this.marked && !isAscii(bytes)) {
      this.marked = true;
      const bringsItsOwn = this.bytes === 0 && typeof content === 'string' && content.startsWith(BYTE_ORDER_MARK);
      if (!bringsItsOwn) this.prepend(Buffer.from(BYTE_ORDER_MARK));
    }
    super.write(bytes);
  }
}
