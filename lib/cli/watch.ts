import { type Stats, unwatchFile, watchFile } from 'node:fs';
import type { TranspileResult } from '../pipeline.js';
import { TranspileError } from '../source/diagnostics.js';
import { reportFailure, tell } from './report.js';

/** Polling survives the editors that save by replacing a file, and files that are not there yet. */
const INTERVAL = 100;

/** Builds a program now, and again whenever one of its files changes or a missing one is made. */
export async function watch(
  path: string,
  compile: () => Promise<TranspileResult>,
  write: (result: TranspileResult) => Promise<void>,
): Promise<void> {
  const watched = new Set<string>();
  let latest = Promise.resolve();
  const onChange = (now: Stats, before: Stats): void => {
    // Node also calls once, with no links in either, to say that a file is not there.
    if (now.nlink > 0 || before.nlink > 0) latest = latest.then(rebuild);
  };
  const watchAll = (files: string[]): void => {
    for (const file of files.filter((each) => !watched.has(each))) {
      watched.add(file);
      watchFile(file, { interval: INTERVAL }, onChange);
    }
  };

  async function rebuild(): Promise<void> {
    try {
      const result = await compile();
      for (const file of [...watched].filter((each) => !result.files.includes(each))) {
        watched.delete(file);
        unwatchFile(file, onChange);
      }
      watchAll(result.files);
      await write(result);
      tell(`transpile: compiled ${path}`);
    } catch (error) {
      if (error instanceof TranspileError) watchAll([...error.files, ...error.missing]);
      reportFailure(error);
    }
  }

  watchAll([path]);
  latest = rebuild();
  await latest;
}
