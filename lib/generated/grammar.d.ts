// `#grammars/NAME`: the parser that the build generates from grammars/NAME.peggy.
export declare function parse(text: string, options: object): unknown;
