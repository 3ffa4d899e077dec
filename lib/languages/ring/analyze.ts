import type { Compilation } from '../../source/compilation.js';
import { linkClasses } from './analysis/classes.js';
import { markDispatch } from './analysis/dispatch.js';
import { Members } from './analysis/members.js';
import { resolveNames } from './analysis/resolve.js';
import { type Survey, survey } from './analysis/survey.js';
import type { Program } from './ir.js';
import { markLastUses } from './passes/last-uses.js';
import { bufferLetters } from './passes/letter-buffers.js';
import { Ownership } from './passes/ownership.js';
import { pruneLibrary } from './passes/prune-library.js';
import { markSteadySubjects } from './passes/steady-subjects.js';
import { inferTypes } from './passes/type-inference.js';
import type { Typing } from './passes/typing.js';
import { redirectConsole } from './syntax/console-hooks.js';
import { expandTemplates } from './syntax/templates.js';

export interface Analysis extends Program {
  survey: Survey;
  members: Members;
  /** The names of the methods that are told the class as which they run. */
  toldMethods: Set<string>;
  typing: Typing;
  ownership: Ownership;
}

export function analyze(program: Program, compilation: Compilation): Analysis {
  expandTemplates(program, compilation);
  pruneLibrary(program);
  redirectConsole(program);

  const facts = survey(program);
  linkClasses(program, facts, compilation.report);
  for (const { attributes, pos } of program.classes.values()) {
    compilation.count('names', pos, attributes.size);
  }
  const members = new Members(program, facts);
  resolveNames(program, facts, members);
  for (const { locals, pos } of program.routines) {
    compilation.count('names', pos, locals.variables.size);
  }

  const toldMethods = markDispatch(program, members);

  const typing = inferTypes(program, facts, members);
  markLastUses(program);
  markSteadySubjects(program, typing);
  bufferLetters(program, typing);
  return {
    ...program,
    survey: facts,
    members,
    toldMethods,
    typing,
    ownership: new Ownership(program, members, typing),
  };
}
