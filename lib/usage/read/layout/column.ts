import { defineMessages, type Message } from '../../../text/message';
import { shownName } from '../cells/vocabulary';

export interface Column {
  /** From 1, as the `column` option counts. */
  number: number;
  name: string;
  /** The cell that belongs to the table's `times[at]`. */
  cell: (at: number) => string;
}

const messages = defineMessages('read', {
  column: { ja: '{number}列目', en: 'column {number}' },
  namedColumn: { ja: '{number}列目「{name}」', en: 'column {number} ({name})' },
});

export function columnLabel(number: number, header = ''): Message {
  const name = shownName(header);
  return name ? messages('namedColumn', { number, name }) : messages('column', { number });
}
