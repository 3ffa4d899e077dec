// `get_params` takes a sub's arguments where it stands, and in a coroutine those of the latest call.
import { hiddenParameter } from '../instructions.js';
import type { Instruction, Receive, Sub } from '../ir.js';

function isGetParams(instruction: Instruction): instruction is Receive {
  return instruction.kind === 'receive' && instruction.source === 'arguments';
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
    sub.params = [
      hiddenParameter(sub, 'args', 'slurpy'),
      hiddenParameter(sub, 'namedArgs', 'slurpyNamed'),
    ];
    sub.keepsArguments = true;
  }
}
