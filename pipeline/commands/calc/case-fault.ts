import type { Message } from '../../messages/message.js';
import type { FieldName } from './fields.js';

/** A fault in one field of a case. Whoever catches it knows the row. */
export class CaseFault extends Error {
  constructor(
    readonly field: FieldName,
    readonly said: Message,
  ) {
    super(said.message);
  }
}
