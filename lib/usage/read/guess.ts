import { InputError } from '../../text/input-error';
import type { Message, Text, Translations } from '../../text/message';
import type { OptionName, ReadOptions } from './options';

/** A value for an option, with words to offer it by. */
export interface Choice {
  value: string;
  label: Text | Message;
}

export interface Guess extends Choice {
  /** `file`: the file states it. `guess`: worked out from the shape or size of the data. `user`: an option set it. */
  source: 'file' | 'guess' | 'user';
  /** What the option of the same name can be set to. Empty where it is typed, as a year is. */
  choices: Choice[];
}

/** Only the questions that arose for these files are present. */
export type Guesses = Partial<Record<OptionName, Guess>>;

/** What the user asked for, and what was decided and noticed on the way through one file. */
export interface Trail {
  options: ReadOptions;
  /** The file's name, which may hold a date or say that its electricity was sold. Never shown. */
  name?: string;
  guesses: Guesses;
  notices: Message[];
}

/** The file can be read once the option named by `field` is set. */
export class ChoiceError extends InputError {
  constructor(
    override readonly field: OptionName,
    reason: Message,
    readonly choices: Choice[],
  ) {
    super(field, reason);
  }
}

const WORDS: Record<string, Translations> = {
  kWh: { ja: 'kWh', en: 'kWh' },
  kW: { ja: 'kW（平均電力）', en: 'kW (mean power)' },
  W: { ja: 'W（平均電力）', en: 'W (mean power)' },
  start: { ja: '区間の始まり', en: 'Start of the interval' },
  end: { ja: '区間の終わり', en: 'End of the interval' },
  day: { ja: '1日', en: 'A day' },
  week: { ja: '1週間', en: 'A week' },
  month: { ja: '1か月', en: 'A month' },
  yes: { ja: '積算値（メーターの指示数）', en: 'A running total' },
  no: { ja: '区間ごとの使用量', en: 'Use in each interval' },
  shift_jis: { ja: 'Shift_JIS', en: 'Shift_JIS' },
  comma: { ja: 'カンマ', en: 'Comma' },
  point: { ja: 'ピリオド', en: 'Point' },
  tab: { ja: 'タブ', en: 'Tab' },
  semicolon: { ja: 'セミコロン', en: 'Semicolon' },
  bar: { ja: '縦線', en: 'Vertical bar' },
  space: { ja: '空白', en: 'Space' },
  ymd: { ja: '年/月/日', en: 'Year/month/day' },
  mdy: { ja: '月/日/年', en: 'Month/day/year' },
  dmy: { ja: '日/月/年', en: 'Day/month/year' },
  japan: { ja: '日本時間', en: 'Japan time' },
  utc: { ja: '協定世界時（UTC）', en: 'UTC' },
  use: { ja: '使った月', en: 'The month of use' },
  bill: { ja: '請求の月（使ったのは主に前の月）', en: 'The month of the bill (use was mostly the month before)' },
  spread: { ja: 'すべて使う', en: 'Use them all' },
  finest: { ja: 'いちばん細かいものだけ', en: 'Only the finest' },
  coarsest: { ja: 'いちばん粗いものだけ', en: 'Only the coarsest' },
};

function choiceOf(option: OptionName, value: string): Choice {
  if (option === 'step' && Number(value)) return { value, label: { ja: `${value}分`, en: `${value} min` } };
  return { value, label: WORDS[value] ?? (option === 'encoding' ? value.toUpperCase() : value) };
}

export function choicesOf(option: OptionName, values: readonly string[]): Choice[] {
  return values.map((value) => choiceOf(option, value));
}

/** Records what an option came to, for the user to see and change. */
export function record(
  trail: Trail,
  option: OptionName,
  value: string,
  isStated: boolean,
  values: readonly string[] = [],
): void {
  const source = sourceOf(trail, option, isStated);
  trail.guesses[option] = { ...choiceOf(option, value), source, choices: choicesOf(option, values) };
}

export function sourceOf(trail: Trail, option: OptionName, isStated: boolean): Guess['source'] {
  if (trail.options[option] !== undefined) return 'user';
  return isStated ? 'file' : 'guess';
}
