// `#compilers/NAME`: the embedded compiler of runtime/NAME, as text for the linker.
export default function compiler(): string;
