export interface Language {
  /** What `--lang` takes. */
  name: string;
  /** The folder of lib/languages that compiles it. */
  folder: string;
  extensions: readonly string[];
  dialects: readonly string[];
}

export const LANGUAGES = [
  { name: 'ruri', folder: 'ruri', extensions: ['.ruri'], dialects: [] },
  { name: 'ijvm', folder: 'ruri', extensions: ['.jas'], dialects: [] },
  { name: 't3x', folder: 't3x', extensions: ['.t', '.t3x'], dialects: ['9', '9r4', '0'] },
  { name: 'cl', folder: 'cl', extensions: ['.cl'], dialects: [] },
  { name: 'ring', folder: 'ring', extensions: ['.ring', '.rh'], dialects: [] },
  { name: 'pir', folder: 'pir', extensions: ['.pir', '.imc'], dialects: ['0.4'] },
  { name: 'pasm', folder: 'pir', extensions: ['.pasm'], dialects: ['0.4'] },
] as const satisfies Language[];

export type LanguageName = (typeof LANGUAGES)[number]['name'];
