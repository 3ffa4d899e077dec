import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

/** The files below a folder, as paths from that folder. */
export function filesBelow(folder) {
  return readdirSync(folder, { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => statSync(`${folder}/${path}`).isFile())
    .sort();
}

export function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** V8 reads JSON faster than the same data as code. */
export function dataExpression(data) {
  return `JSON.parse(${JSON.stringify(JSON.stringify(data))})`;
}

/** Gives what `make` gave for the same inputs in the last build, or else calls it. */
export async function cached(name, inputs, make) {
  const path = `dist/.cache/${name}.json`;
  const key = createHash('sha256').update(JSON.stringify(inputs)).digest('hex');
  const previous = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};
  if (previous.key === key) return previous.value;
  const value = await make();
  write(path, JSON.stringify({ key, value }));
  return value;
}
