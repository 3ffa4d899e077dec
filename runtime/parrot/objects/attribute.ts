import { symbols } from '../namespaces/namespace.js';
import type { Pmc } from '../pmc/pmc.js';
import { Instance } from './instance.js';

/** An attribute with a constant name. It remembers its index in the objects of each class. */
export class Attribute {
  /** By the serial number of a layout. */
  private indexes: (number | undefined)[] = [];
  private readonly symbols = symbols();
  private version = -1;

  constructor(private readonly name: string) {}

  get(object: Pmc): Pmc {
    const index = this.indexIn(object);
    return index === undefined ? object.getAttribute(this.name) : (object as Instance).slots[index];
  }

  set(object: Pmc, value: Pmc): void {
    const index = this.indexIn(object);
    if (index === undefined) object.setAttribute(this.name, value);
    else (object as Instance).setSlot(index, value);
  }

  /** Undefined where the object must be asked. */
  private indexIn(object: Pmc): number | undefined {
    if (!(object instanceof Instance)) return undefined;
    const isCurrent = this.version === this.symbols.version;
    return (isCurrent ? this.indexes[object.layout.serial] : undefined) ?? this.learn(object);
  }

  private learn({ type, layout }: Instance): number | undefined {
    if (this.version !== this.symbols.version) this.indexes = [];
    this.version = this.symbols.version;
    if (type.override('get_attr_str') || type.override('set_attr_str')) return undefined;
    return (this.indexes[layout.serial] = layout.indexes.get(this.name));
  }
}
