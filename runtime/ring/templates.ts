// The text that `print` takes, with its escapes and its `#{code}`.

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', '\\': '\\', '#': '#' };

export function unescape(text: string): string {
  return text.replace(/\\([nrt\\#])/g, (_, letter: string) => ESCAPES[letter]);
}

/** Text, still with its escapes, at the even places, and code at the odd ones. */
export function splitTemplate(template: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (const match of template.matchAll(/\\[\\#]|#\{([^}]*)\}?/g)) {
    if (match[1] === undefined) continue;
    parts.push(template.slice(start, match.index), match[1]);
    start = match.index + match[0].length;
  }
  return [...parts, template.slice(start)];
}
