// `get_params` takes a sub's arguments where it stands, and in a coroutine those of the latest call.
import type { Instruction, Receive, Sub, Target } from '../ir.js';

function isGetParams(instruction: Instruction): instruction is Receive {
  return instruction.kind === 'receive' && instruction.source === 'arguments';
}

function holder(name: string, kind: Target['kind'], { pos }: Sub): Target {
  return { register: { kind: 'register', type: 'P', name, pos }, kind };
}

/** @param opening the instruction that runs first */
export function settleParams(sub: Sub, opening: Instruction): void {
  const all = sub.code.filter(isGetParams);
  if (all.length === 0) return;
  if (all.length === 1 && all[0] === opening) {
    sub.params = opening.targets;
    sub.refusesArguments = sub.params.length === 0;
    sub.code = sub.code.filter((each) => each !== opening);
  } else {
    sub.params = [holder('args', 'slurpy', sub), holder('namedArgs', 'slurpyNamed', sub)];
    sub.keepsArguments = true;
  }
}
