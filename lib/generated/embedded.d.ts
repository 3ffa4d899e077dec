// `pentaglot/embedded/NAME`: the compiler that a program with `eval` or `compreg` carries.
export default function loadCompiler(): unknown;
