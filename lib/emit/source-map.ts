import { addSegment, GenMapping, setSourceContent, toEncodedMap } from '@jridgewell/gen-mapping';
import { decodeText, encodeText } from '../source/bytes.js';
import type { SourceSet } from '../source/source-set.js';
import type { Mark, Text } from './print/text.js';

export interface SourceMap {
  version: 3;
  file?: string;
  /** The files' names as the compiler was given them, or found them. */
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

/** A name of any of the languages. */
const NAME = /^["']?([\w$@.\x80-\xff]+)/;

function addMark(
  map: GenMapping,
  row: number,
  column: number,
  { pos, isName }: Mark,
  sources: SourceSet,
): void {
  const origin = sources.locate(pos);
  const { file } = origin;
  const segment = [map, row, column, file.name, origin.line - 1, origin.column - 1] as const;
  const offset = sources.expansions.originOf(pos) - file.start;
  const name = isName ? NAME.exec(file.text.slice(offset, offset + 200))?.[1] : undefined;
  if (name === undefined) addSegment(...segment);
  else addSegment(...segment, decodeText(name));
}

export function sourceMapOf({ code, marks }: Text, sources: SourceSet): SourceMap {
  const map = new GenMapping();
  for (const file of sources.files) setSourceContent(map, file.name, decodeText(file.text));
  let wasMapped = false;
  for (let row = 0, start = 0, next = 0; start < code.length; row++) {
    const end = code.indexOf('\n', start) + 1 || code.length;
    const first = next;
    for (; next < marks.length && marks[next].offset < end; next++) {
      addMark(map, row, marks[next].offset - start, marks[next], sources);
    }
    // Some tools carry a mapping on over the lines that have none, such as the runtime's.
    if (wasMapped && next === first) addSegment(map, row, 0);
    wasMapped = next > first;
    start = end;
  }
  const { sources: names, sourcesContent, names: identifiers, mappings } = toEncodedMap(map);
  return {
    version: 3,
    sources: names as string[],
    sourcesContent: sourcesContent as string[],
    names: [...identifiers],
    mappings,
  };
}

/** The last line of a module that carries its own map. */
export function inlineMapComment(map: SourceMap): string {
  return mapComment(`data:application/json;base64,${btoa(encodeText(JSON.stringify(map)))}`);
}

export function mapComment(url: string): string {
  // In two pieces, so that no tool takes this line for the map of this very file.
  return ['//#', `sourceMappingURL=${url}\n`].join(' ');
}
