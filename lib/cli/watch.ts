import { unwatchFile, watchFile } from 'node:fs';
import { TranspileError } from '../source/diagnostics.js';
import { reportFailure, tell } from './report.js';

/** Polling survives the editors that save by replacing a file, and files that are not there yet. */
const INTERVAL = 100;

/** Builds a program now, and again whenever one of its files changes. `build` gives those files. */
export async function watch(path: string, build: () => Promise<string[]>): Promise<void> {
  const watched = new Set<string>();
  let latest = Promise.resolve();
  const onChange = (): void => void (latest = latest.then(rebuild));
  const watchAll = (files: string[]): void => {
    for (const file of files.filter((each) => !watched.has(each))) {
      watched.add(file);
      watchFile(file, { interval: INTERVAL }, onChange);
    }
  };

  async function rebuild(): Promise<void> {
    try {
      const files = await build();
      for (const file of [...watched].filter((each) => !files.includes(each))) {
        watched.delete(file);
        unwatchFile(file, onChange);
      }
      watchAll(files);
      tell(`transpile: compiled ${path}`);
    } catch (error) {
      if (error instanceof TranspileError) watchAll(error.files);
      reportFailure(error);
    }
  }

  watchAll([path]);
  onChange();
  await latest;
}
