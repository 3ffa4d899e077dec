import { OPERATOR_NAMES } from '../../../runtime/parrot/operators/overloads.js';
import { vtable } from '../../../runtime/parrot/pmc/vtable.js';

/** The slots that the runtime handles by other means than its table, or has no use for. */
const OTHER_SLOTS = `init init_pmc instantiate destroy invoke morph name type isa can find_method
  get_class subclass add_method getprop setprop delprop getprops slice freeze thaw neg i_neg
  absolute i_absolute bitwise_not i_bitwise_not bitwise_nots i_bitwise_nots logical_not
  i_logical_not get_bignum set_integer_same set_number_same set_string_same add_vtable_override
  class_type get_pointer mark new_from_string nextkey_keyed pmc_namespace remove_attribute
  remove_method remove_parent remove_role remove_vtable_override set_pointer share share_ro substr
  subtype thawfinish visit`;

const withVariants = (slot: string): string[] =>
  ['', '_int', '_float', '_str'].map((suffix) => slot + suffix);

/** What a sub may override with `:vtable`. */
export const VTABLE_ENTRIES = [...OPERATOR_NAMES, ...Object.values(vtable).map(([slot]) => slot)]
  .flatMap(withVariants)
  .concat(OTHER_SLOTS.split(/\s+/));
