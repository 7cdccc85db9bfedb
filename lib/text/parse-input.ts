import { z } from 'zod';
import { InputError } from './input-error';
import { defineMessages, type Message } from './message';

const messages = defineMessages('input', {
  missing: { ja: '必須の項目です。値を指定してください。', en: 'This field is required. Give it a value.' },
  unknownField: {
    ja: 'この名前の項目はありません。つづりを確かめるか、取り除いてください。',
    en: 'There is no field of this name. Check the spelling, or remove it.',
  },
  invalid: { ja: '{cause}', en: '{cause}' },
});

const locales = { ja: z.locales.ja().localeError, en: z.locales.en().localeError };

/** Options for a zod check, so that its failure is reported in both languages. */
export function because(reason: Message): { params: { reason: Message } } {
  return { params: { reason } };
}

export function addProblem(context: z.RefinementCtx, path: PropertyKey[], reason: Message): void {
  context.addIssue({ code: 'custom', path, ...because(reason) });
}

export interface Problem {
  path: PropertyKey[];
  reason: Message;
}

/** A branch that only objects to the value's type or keys is not the one that the author meant. */
function distance(issues: readonly z.core.$ZodIssue[]): number {
  const isWrongShape = (issue: z.core.$ZodIssue): boolean =>
    issue.path.length === 0 && (issue.code === 'invalid_type' || issue.code === 'unrecognized_keys');
  return issues.filter(isWrongShape).length;
}

function toProblems(issue: z.core.$ZodIssue, base: PropertyKey[]): Problem[] {
  const path = [...base, ...issue.path];
  if (issue.code === 'custom' && issue.params?.reason) return [{ path, reason: issue.params.reason }];
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => ({ path: [...path, key], reason: messages('unknownField') }));
  }
  if (issue.code === 'invalid_key') return issue.issues.flatMap((inner) => toProblems(inner, path));
  if (issue.code === 'invalid_union' && issue.errors.length > 0) {
    const nearest = issue.errors.reduce((best, branch) => (distance(branch) < distance(best) ? branch : best));
    return nearest.flatMap((inner) => toProblems(inner, path));
  }
  if (issue.code === 'invalid_type' && issue.input === undefined) return [{ path, reason: messages('missing') }];
  const word = (language: keyof typeof locales): string => String(locales[language](issue as z.core.$ZodRawIssue));
  return [{ path, reason: messages('invalid', { cause: { ja: word('ja'), en: word('en') } }) }];
}

/** Validates, and gives every problem with its path. A misspelt key comes first: it usually explains the rest. */
export function validate<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
): { value: z.output<Schema> } | { problems: Problem[] } {
  const result = schema.safeParse(input, { reportInput: true });
  if (result.success) return { value: result.data };
  const problems = result.error.issues.slice(0, 50).flatMap((issue) => toProblems(issue, []));
  const rank = (problem: Problem): number => (problem.reason.code === 'input.unknownField' ? 0 : 1);
  return { problems: problems.sort((a, b) => rank(a) - rank(b)) };
}

export function fieldName(path: readonly PropertyKey[]): string {
  return z.core.toDotPath(path) || 'body';
}

/** Parses data at the edge, or throws an InputError for the first problem. */
export function parseInput<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = validate(schema, input);
  if ('value' in result) return result.value;
  const { path, reason } = result.problems[0] as Problem;
  throw new InputError(fieldName(path), reason);
}
