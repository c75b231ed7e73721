/** A word of TikZ, or a pair of brackets with all that is in it. */
export interface Word {
  text: string;
  line: number;
}

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/** Where the brackets that open at `start` close. Inside braces, only braces count. */
function endOfGroup(text: string, start: number): number {
  const opener = text[start];
  let [depth, braces] = [0, 0];
  for (let i = start; i < text.length; i++) {
    const letter = text[i];
    if (letter === '\\') i++;
    else if (opener !== '{' && (braces || letter === '{'))
      braces += +(letter === '{') - +(letter === '}');
    else if (letter === opener) depth++;
    else if (letter === CLOSERS[opener] && !--depth) return i + 1;
    // Prose around a picture may leave a bracket open.
    else if (letter === ';' && opener !== '{') return i;
  }
  return text.length;
}

export function wordsIn(text: string, line = 1): Word[] {
  const words: Word[] = [];
  const pattern = /\\(?:begin|end) ?{\w*}|\\?[a-z]+|\\.|--|-\||\|-|\.\.|\+\+|[^ \t]/gi;
  for (let match; (match = pattern.exec(text));) {
    if (CLOSERS[match[0]]) pattern.lastIndex = endOfGroup(text, match.index);
    const word = text.slice(match.index, pattern.lastIndex);
    if (word !== '\n') words.push({ text: word.replace(/\s+/g, ' '), line });
    line += word.split('\n').length - 1;
  }
  return words;
}
