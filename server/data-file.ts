import { readFileSync } from 'node:fs';
import { type Document, isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import { render } from '@/lib/text/message';
import { fieldName, type Problem } from '@/lib/text/parse-input';

export interface FileProblem {
  file: string;
  line: number;
  cause: string;
}

/** A parsed YAML or JSON file that can say on which line a problem lies. */
export interface DataFile {
  file: string;
  data: unknown;
  locate: (problem: Problem) => FileProblem;
}

export function describeProblem({ file, line, cause }: FileProblem): string {
  return `${file}:${line}: ${cause}`;
}

/** Where the deepest part of the path that exists begins: a missing key is blamed on whatever should hold it. */
function offsetOf(document: Document, path: readonly PropertyKey[]): number {
  let node: unknown = document.contents;
  let offset = document.contents?.range?.[0] ?? 0;
  for (const key of path) {
    if (isAlias(node)) node = node.resolve(document);
    const pair = isMap(node) ? node.items.find((item) => isScalar(item.key) && `${item.key.value}` === key) : undefined;
    const start = isSeq(node) ? node.items[Number(key)] : pair?.key;
    if (!isNode(start)) break;
    offset = start.range?.[0] ?? offset;
    node = pair ? pair.value : start;
  }
  return offset;
}

export function readDataFile(file: string): DataFile | { problems: FileProblem[] } {
  const lineCounter = new LineCounter();
  const at = (offset: number, cause: string): FileProblem => ({
    file,
    line: Math.max(1, lineCounter.linePos(offset).line),
    cause,
  });
  try {
    // JSON is a subset of YAML, so one parser gives both their line numbers.
    const document = parseDocument(readFileSync(file, 'utf8'), { lineCounter, prettyErrors: false });
    const [syntaxError] = document.errors;
    if (syntaxError) return { problems: [at(syntaxError.pos[0], syntaxError.message)] };
    const locate = ({ path, reason }: Problem): FileProblem =>
      at(offsetOf(document, path), `${path.length > 0 ? `${fieldName(path)}: ` : ''}${render(reason, 'en')}`);
    return { file, data: document.toJS(), locate };
  } catch (error) {
    return { problems: [at(0, (error as Error).message)] };
  }
}
