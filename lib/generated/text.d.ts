// `#text/NAME`: the files below lib/languages/NAME/library, as byte strings by relative path.
declare const files: ReadonlyMap<string, string>;
export default files;
