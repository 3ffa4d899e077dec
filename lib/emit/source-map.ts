import { addSegment, GenMapping, setSourceContent, toEncodedMap } from '@jridgewell/gen-mapping';
import { decodeText, encodeText } from '../source/bytes.js';
import type { SourceSet } from '../source/source-set.js';
import type { Line } from './print.js';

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

export function sourceMapOf(lines: Line[], sources: SourceSet): SourceMap {
  const map = new GenMapping();
  for (const file of sources.files) setSourceContent(map, file.name, decodeText(file.text));
  let wasMapped = false;
  lines.forEach(({ marks = [] }, row) => {
    // Some tools carry a mapping on over the lines that have none, such as the runtime's.
    if (wasMapped && marks.length === 0) addSegment(map, row, 0);
    wasMapped = marks.length > 0;
    for (const { column, pos, isName } of marks) {
      const origin = sources.locate(pos);
      const { file } = origin;
      const segment = [map, row, column, file.name, origin.line - 1, origin.column - 1] as const;
      const offset = pos - file.start;
      const name = isName ? NAME.exec(file.text.slice(offset, offset + 200))?.[1] : undefined;
      if (name === undefined) addSegment(...segment);
      else addSegment(...segment, decodeText(name));
    }
  });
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
