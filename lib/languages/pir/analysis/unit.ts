// Analyses one file: first the names of all its subs, since any may call any, and then their code.
import type { Reporter } from '../../../source/diagnostics.js';
import type * as ast from '../ast.js';
import { isOp } from '../instructions.js';
import type { Instruction, Label, Sub, Unit } from '../ir.js';
import { RUN_OFF_THE_END } from '../opcodes/control.js';
import { isCallInParrot } from './built-ins.js';
import { Extractor } from './extract.js';
import { FileScope, type Origin } from './file-scope.js';
import { nameIn } from './literals.js';
import { Scope } from './scope.js';
import { Translator } from './statements.js';
import { applyOpcode, makeOp } from './variants.js';

/** What is left to do for an item once every sub has been declared. */
type Completion = () => void;

const SETTINGS = ['namespace', 'language', 'typeMap', 'loadlib', 'pragma'];

function isSetting(node: { kind: string }): node is ast.Setting {
  return SETTINGS.includes(node.kind);
}

function selfParameter({ pos }: ast.Sub): ast.Statement {
  const target = { pos, target: { kind: 'name', pos, name: 'self' } as const, flags: [] };
  return { kind: 'param', pos, type: { kind: 'name', pos, name: 'pmc' }, target };
}

function endsInCall({ body }: ast.Sub, code: Instruction[]): boolean {
  const last = code.at(-1);
  if (last?.kind === 'op') return isCallInParrot(last);
  return last?.kind === 'call' || body.at(-1)?.kind === 'call';
}

/**
 * Running off the end of a `:main` sub stops the program, unless a call comes last. The program's
 * own is an export too, and so returns where no action would show the difference.
 */
function stopsAtEnd(node: ast.Sub, code: Instruction[], { kind }: Origin): boolean {
  if (endsInCall(node, code)) return false;
  return kind !== 'program' || code.some((each) => isOp(each, 'pushaction'));
}

function declareSub(node: ast.Sub, file: FileScope): Completion {
  const sub = file.declareSub(nameIn(node.name, file.report), node.name.pos, node.flags);
  const scope = new Scope(file, file.settings);
  return () => {
    const translator = new Translator(scope);
    if (sub.flags.has('method')) translator.add(selfParameter(node));
    for (const statement of node.body) {
      const label = statement.kind === 'call' ? statement.label : statement;
      if (label?.kind === 'label') translator.declareLabel(label);
    }
    for (const statement of node.body) translator.add(statement);
    const { end: pos } = node;
    const stops = sub.flags.has('main') && stopsAtEnd(node, translator.code, file.origin);
    translator.finish(stops ? makeOp('end', [], pos) : { kind: 'return', pos, values: [] });
    new Extractor(translator, file).fill(sub);
  };
}

/** Code that comes before any `.pcc_sub` is a sub with no name. */
function withFirstEntry({ body, pos }: ast.Pasm): ast.Pasm['body'] {
  const first = body.findIndex((node) =>
    node.kind === 'constant' ? node.name.kind === 'register' : !isSetting(node),
  );
  if (first < 0 || body[first].kind === 'entry') return body;
  const name: ast.Name = { kind: 'name', pos, name: '' };
  return body.toSpliced(first, 0, { kind: 'entry', pos, name, flags: [{ kind: 'anon', pos }] });
}

function declarePasm(pasm: ast.Pasm, file: FileScope): Completion {
  const body = withFirstEntry(pasm);
  const entries: { sub: Sub; label: Label }[] = [];
  const scope = new Scope(file, file.settings);
  for (const node of body) {
    if (isSetting(node)) file.apply(node);
    if (node.kind !== 'entry') continue;
    const label: Label = { kind: 'label', name: node.name.name };
    scope.labels.set(label.name, label);
    entries.push({ sub: file.declareSub(label.name, node.name.pos, node.flags), label });
  }
  // In PASM it is the first `:main` that counts.
  const mains = entries.filter(({ sub }) => sub.flags.has('main'));
  for (const { sub } of mains.slice(1)) sub.flags.delete('main');
  return () => {
    const translator = new Translator(scope);
    for (const node of body) if (node.kind === 'label') translator.declareLabel(node);
    let entered = 0;
    for (const node of body) {
      if (node.kind === 'entry') {
        const { sub, label } = entries[entered++];
        scope.settings = { ...scope.settings, namespace: sub.namespace };
        translator.code.push(label);
      } else if (node.kind === 'pragma') {
        scope.settings = { ...scope.settings, makesResults: node.isOn };
      } else if (!isSetting(node)) translator.add(node);
    }
    translator.finish(applyOpcode(RUN_OFF_THE_END, [], body.at(-1)?.pos ?? pasm.pos));
    const extractor = new Extractor(translator, file);
    for (const { sub, label } of entries) extractor.fill(sub, label);
  };
}

function declare(item: ast.Item, file: FileScope): Completion | undefined {
  if (item.kind === 'sub') return declareSub(item, file);
  if (item.kind === 'pasm') return declarePasm(item, file);
  if (item.kind === 'constant') {
    const translator = new Translator(new Scope(file, file.settings));
    return () => translator.add({ ...item, isGlobal: true });
  }
  file.apply(item);
  return undefined;
}

export function analyzeUnit(items: ast.Item[], report: Reporter, origin: Origin): Unit {
  const file = new FileScope(report, origin);
  for (const complete of items.map((item) => declare(item, file))) complete?.();
  return { subs: file.subs };
}
