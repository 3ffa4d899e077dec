// A link carries its program in the fragment, which no server sees.
import { type LanguageName, LANGUAGES } from '../lib/languages/table.js';

export interface Draft {
  language: LanguageName;
  source: string;
  input: string;
}

export function toFragment({ language, source, input }: Draft): string {
  return `#${new URLSearchParams({ language, source, ...(input && { input }) })}`;
}

export function fromFragment(fragment: string): Draft | undefined {
  const fields = new URLSearchParams(fragment.slice(1));
  const language = LANGUAGES.find(({ name }) => name === fields.get('language'))?.name;
  return (
    language && { language, source: fields.get('source') ?? '', input: fields.get('input') ?? '' }
  );
}
