// The opcodes that jump, throw, catch and call.
import * as b from '../../../emit/builders.js';
import * as types from '../../../emit/type-builders.js';
import {
  calls,
  type Emit,
  identity,
  nothing,
  op,
  type Opcode,
  refuses,
  rewritten,
  type RuntimeName,
  type Site,
  type Traits,
} from './opcode.js';

const THROWS: Traits = { throws: true };

/** Calls a method of the sub's frame. */
function onFrame(name: string): Emit {
  return (inputs, site) => b.method(site.frame(), name, inputs);
}

/** Passes the sub's frame before the inputs. */
export function callsWithFrame(name: RuntimeName): Emit {
  return (inputs, site) => site.runtime.call(name, [site.frame(), ...inputs]);
}

const returnAddresses = (site: Site): ReturnType<Emit> => site.localStack('returns', types.number);

/** Where a sub recovers, return addresses lie among its handlers and are unwound with them. */
const pushReturnAddress: Emit = (inputs, site) =>
  site.recovers
    ? onFrame('pushReturn')(inputs, site)
    : site.runtime.call('pushLocal', [returnAddresses(site), ...inputs]);

export const popReturnAddress = (site: Site): ReturnType<Emit> =>
  site.recovers
    ? onFrame('popReturn')([], site)
    : site.runtime.call('popLocal', [returnAddresses(site), b.string('DynamicEnv')]);

/** The first half of `bsr` and `jsr`. */
export const PUSH_RETURN = op('push_return', 'A', pushReturnAddress);

/** What follows the last line of PASM. */
export const RUN_OFF_THE_END = op('run_off', '', calls('strayJump'), THROWS);

export const CONTROL_OPCODES: Opcode[] = [
  op('noop', '', nothing),
  op('end', '', (_, { runtime }) => b.construct(runtime.use('End')), THROWS),
  op('exit', 'I', calls('exitRequest'), THROWS),
  op('branch', 'L', rewritten),
  op('bsr', 'L', rewritten),
  op('ret', '', rewritten),
  op('jump', 'I', rewritten),
  op('jsr', 'I', rewritten),
  op('set_addr', 'out I, A', identity, { range: [0, 2 ** 31 - 1] }),
  op('set_addr', 'P, A', callsWithFrame('setAddress'), { needs: ['continuations'] }),
  op('set_addr', 'P, I', callsWithFrame('setAddress'), { needs: ['continuations'] }),
  op('get_addr', 'out I, P', calls('getAddress')),
  op('branch_cs', 'S', refuses('jumps between code segments')),

  op('push_eh', 'A', onFrame('pushHandler'), { needs: ['recovery'] }),
  op('clear_eh', '', onFrame('popHandler'), { needs: ['frame'] }),
  op('throw', 'P', calls('thrown'), THROWS),
  op('rethrow', 'P', calls('thrown'), THROWS),
  op('die', 'I, I', calls('death'), THROWS),
  op('pushmark', 'I', onFrame('pushMark'), { needs: ['frame'] }),
  op('popmark', 'I', onFrame('popMark'), { needs: ['frame'] }),
  op('pushaction', 'P', onFrame('pushAction'), { needs: ['recovery'] }),
];

export const CALL_OPCODES: Opcode[] = [
  // Each of these four takes a string of flags, and then any operands.
  ...['set_args', 'get_params', 'set_returns', 'get_results'].map((name) =>
    op(name, 'S', rewritten),
  ),
  op('invokecc', 'P', rewritten),
  op('invoke', 'P, P', rewritten),
  op('tailcall', 'P', rewritten),
  ...['S', 'P'].flatMap((method) => [
    op('callmethodcc', `P, ${method}`, rewritten),
    op('callmethod', `P, ${method}, P`, rewritten),
    op('tailcallmethod', `P, ${method}`, rewritten),
  ]),
  op('returncc', '', rewritten),
  op('yield', '', rewritten),
  op('newclosure', 'out P, P', (inputs, site) =>
    site.runtime.call('newClosure', [site.pad(), ...inputs]),
  ),
  op('result_info', 'out P', callsWithFrame('resultInfo'), { needs: ['frame', 'wantedResults'] }),
];
