/** An error or a warning. It is plain data, and so can pass between threads. */
export interface Message {
  /** Its topic and entry in the catalogue, such as `fault.emptyColumn`. */
  code: string;
  /** What its wording is made from, which may include other messages. */
  details?: object;
  /** In English, until `inLanguage` words it again. */
  message: string;
  cure?: string;
}

/** A number in a Portuguese sentence. */
export function comma(value: number | string): string {
  return String(value).replace('.', ',');
}

/** A detail that is either a message, or text that needs no translation. */
export function textOf(detail: Message | string): string {
  return typeof detail === 'string' ? detail : detail.message;
}
