/** Full and half width, case, hiragana and katakana, and spaces make no difference. */
function fold(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s/g, '')
    .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60));
}

/** Whether each word of the query is in one of the texts. */
export function matchesQuery(texts: string[], query: string): boolean {
  const folded = texts.map(fold);
  return query.split(/\s+/).every((word) => folded.some((text) => text.includes(fold(word))));
}
