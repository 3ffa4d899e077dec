import { eachMapping, TraceMap } from '@jridgewell/trace-mapping';
import type { SourceMap } from 'pentaglot';

/** Which lines of the output came from which line of the source. */
export class LineMap {
  private readonly origins = new Map<number, number>();

  constructor(map?: SourceMap) {
    if (!map) return;
    eachMapping(new TraceMap(map), ({ source, generatedLine, originalLine }) => {
      const isFirst = !this.origins.has(generatedLine);
      if (isFirst && source === map.sources[0] && originalLine) {
        this.origins.set(generatedLine, originalLine);
      }
    });
  }

  sourceLines(generatedLine: number): number[] {
    const line = this.origins.get(generatedLine);
    return line === undefined ? [] : [line];
  }

  generatedLines(sourceLine: number): number[] {
    return [...this.origins].filter(([, origin]) => origin === sourceLine).map(([line]) => line);
  }
}
