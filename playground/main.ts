import { javascript } from '@codemirror/lang-javascript';
import type { Diagnostic, TranspileOptions } from 'pentaglot';
import { type LanguageName, LANGUAGES } from '../lib/languages/table.js';
import type { CompileReply } from './compiler-worker.js';
import { compile } from './compiler.js';
import { Editor } from './editor.js';
import { examples } from './examples.js';
import { highlighting, LOOKS } from './languages.js';
import { LineMap } from './line-map.js';
import { type Draft, fromFragment, toFragment } from './link.js';
import { Runner } from './runner.js';

const TYPING_PAUSE = 200;

const element = <Type extends HTMLElement>(id: string): Type => document.getElementById(id) as Type;
const [languageMenu, exampleMenu, targetMenu] = ['language', 'example', 'target'].map(
  element<HTMLSelectElement>,
);
const input = element<HTMLTextAreaElement>('input');
const stopButton = element<HTMLButtonElement>('stop');

let lineMap = new LineMap();
let typingTimer: number | undefined;

const source: Editor = new Editor(element('source'), {
  label: 'Source',
  onEdit() {
    clearTimeout(typingTimer);
    typingTimer = window.setTimeout(refresh, TYPING_PAUSE);
  },
  onCursor(line) {
    source.markLines([line], false);
    generated.markLines(lineMap.generatedLines(line), true);
  },
});

const generated: Editor = new Editor(element('generated'), {
  label: 'Compiled code',
  isReadOnly: true,
  onCursor(line) {
    generated.markLines([line], false);
    source.markLines(lineMap.sourceLines(line), true);
  },
});

const runner = new Runner(element('output'), (outcome) => {
  stopButton.disabled = true;
  say(outcome);
});

function say(status: string): void {
  element('status').textContent = status;
}

function draft(): Draft {
  return { language: languageMenu.value as LanguageName, source: source.text, input: input.value };
}

function target(): 'js' | 'ts' {
  return targetMenu.value === 'ts' ? 'ts' : 'js';
}

function filename(): string {
  return `program${LANGUAGES[languageMenu.selectedIndex].extensions[0]}`;
}

function compileDraft(options: TranspileOptions): Promise<CompileReply> {
  return compile({ source: source.text, options: { filename: filename(), ...options } });
}

function problemItem(diagnostic: Diagnostic): HTMLElement {
  const { line, column, message } = diagnostic;
  const button = document.createElement('button');
  button.textContent = `${line}:${column} ${message}`;
  button.onclick = () => source.goTo(diagnostic);
  const item = document.createElement('li');
  item.append(button);
  return item;
}

/** The code on show imports its runtime, which leaves just the program to read. */
async function refresh(): Promise<void> {
  const { result, diagnostics } = await compileDraft({ target: target(), runtime: 'import' });
  source.showDiagnostics(diagnostics.filter(({ file }) => file === filename()));
  element('problems').replaceChildren(...diagnostics.map(problemItem));
  element('generated').classList.toggle('stale', !result);
  lineMap = new LineMap(result?.map);
  if (result) generated.text = result.code;
}

async function wholeModule(options: TranspileOptions): Promise<string | undefined> {
  const { result } = await compileDraft({ ...options, sourceMap: false });
  if (!result) say('The program does not compile');
  return result?.code;
}

async function run(): Promise<void> {
  const code = await wholeModule({ executable: false });
  if (code === undefined) return;
  runner.start({ code, stdin: input.value });
  stopButton.disabled = false;
  say('Running…');
}

async function download(): Promise<void> {
  const code = await wholeModule({ target: target() });
  if (code === undefined) return;
  const href = URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
  Object.assign(document.createElement('a'), { href, download: `program.${target()}` }).click();
  URL.revokeObjectURL(href);
}

async function share(): Promise<void> {
  history.replaceState(null, '', toFragment(draft()));
  try {
    await navigator.clipboard.writeText(location.href);
    say('Link copied');
  } catch {
    say('The link is in the address bar');
  }
}

function open({ language, source: text, input: stdin }: Draft): void {
  const own = examples.filter((example) => example.language === language);
  languageMenu.value = language;
  exampleMenu.replaceChildren(...own.map(({ file }) => new Option(file)));
  exampleMenu.selectedIndex = own.findIndex((example) => example.source === text);
  source.highlightAs(highlighting(language));
  source.text = text;
  input.value = stdin;
  void refresh();
}

/** What the user has typed in each language, so that a look at another loses nothing. */
const drafts = new Map<string, Draft>();

function openLanguage(language: LanguageName): void {
  const example = examples.find((each) => each.language === language);
  open(drafts.get(language) ?? example ?? { language, source: '', input: '' });
}

function openLink(): void {
  const linked = fromFragment(location.hash);
  if (linked) open(linked);
}

languageMenu.append(...LANGUAGES.map(({ name }) => new Option(LOOKS[name].title, name)));
generated.highlightAs(javascript({ typescript: true }));

languageMenu.onfocus = () => drafts.set(languageMenu.value, draft());
languageMenu.onchange = () => openLanguage(languageMenu.value as LanguageName);
exampleMenu.onchange = () =>
  open(examples.find(({ file }) => file === exampleMenu.value) ?? draft());
targetMenu.onchange = refresh;
element('run').onclick = run;
stopButton.onclick = () => runner.stop();
element('share').onclick = share;
element('download').onclick = download;
addEventListener('hashchange', openLink);
addEventListener('keydown', ({ key, ctrlKey, metaKey }) => {
  if (key === 'Enter' && (ctrlKey || metaKey)) void run();
});

openLanguage(LANGUAGES[0].name);
openLink();
