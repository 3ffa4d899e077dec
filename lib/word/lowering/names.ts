// What the output calls the program's own things. All mentions of one are the same node.
import type * as t from '@babel/types';
import * as b from '../../emit/builders.js';
import type { Names } from '../../emit/names.js';
import type * as ir from '../ir.js';

export function nameValue(entity: ir.Entity & { name: string }, names: Names): t.Identifier {
  return (entity.valueName = b.ownName(names.declare(entity.name)));
}

export function nameAddress(entity: ir.Entity, names: Names, wanted: string): void {
  entity.addressName = b.ownName(names.declare(wanted));
}

export function nameDeclared(declared: ir.Variable | ir.Constant, names: Names): void {
  if (declared.kind === 'variable' && declared.isAddressed) {
    nameAddress(declared, names, `${declared.name}_at`);
  } else {
    nameValue(declared, names);
  }
}

export function valueOf({ valueName }: ir.Entity): t.Identifier {
  return valueName as t.Identifier;
}

export function addressOf({ addressName }: ir.Entity): t.Identifier {
  return addressName as t.Identifier;
}
