import * as b from '../../../emit/builders.js';
import { calls, type Emit, methodOp, op, type Opcode, type RuntimeName } from './opcode.js';

function inZone(name: RuntimeName, isLocal: boolean): Emit {
  return ([seconds], { runtime }) => runtime.call(name, [seconds, b.boolean(isLocal)]);
}

export const SYSTEM_OPCODES: Opcode[] = [
  op('time', 'out I', calls('currentSecond')),
  op('time', 'out N', calls('currentTime')),
  op('gmtime', 'out S, I', inZone('formatTime', false)),
  op('localtime', 'out S, I', inZone('formatTime', true)),
  op('decodetime', 'out P, I', inZone('decodeTime', false)),
  op('decodelocaltime', 'out P, I', inZone('decodeTime', true)),
  op('sleep', 'I', calls('sleepSeconds')),
  op('sleep', 'N', calls('sleepSeconds')),

  op('spawnw', 'out I, S', calls('spawnCommand')),
  op('spawnw', 'out I, P', calls('spawnArguments')),
  op('exec', 'S', calls('execCommand')),
  op('sysinfo', 'out I, I', calls('systemNumber')),
  op('sysinfo', 'out S, I', calls('systemText')),
  op('err', 'out I', calls('lastSystemError')),
  op('err', 'out S', calls('systemErrorText')),
  op('err', 'out S, I', calls('systemErrorText')),

  methodOp('cwd', 'out S, P'),
  methodOp('lstat', 'out P, P, S'),
  methodOp('mkdir', 'P, S, I'),
  methodOp('umask', 'out I, P, I'),
  ...['chdir', 'chroot', 'rm'].map((name) => methodOp(name, 'P, S')),
  ...['copy', 'link', 'rename', 'symlink'].map((name) => methodOp(name, 'P, S, S')),
];
