import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dataExpression, filesBelow, write } from './files.js';

/** Packs the libraries that are written in a source language, so that no file need be found. */
export function buildTextLibraries() {
  for (const language of readdirSync('lib/languages')) {
    const folder = `lib/languages/${language}/library`;
    if (!existsSync(folder)) continue;
    const files = filesBelow(folder).map((path) => [
      path,
      readFileSync(`${folder}/${path}`, 'latin1'),
    ]);
    write(
      `dist/generated/text/${language}.js`,
      `export default new Map(${dataExpression(files)});\n`,
    );
  }
}
