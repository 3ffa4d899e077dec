# A macro's parameters are seen by the macros that it uses, and by its own arguments.
.macro pair(second)
    print .first
    print .second
    print "\n"
.endm

.macro middle
    .pair("b")
.endm

.macro outer(first, second)
    .middle
    .pair(.second)
.endm

.macro with(value, code)
    .code
.endm

.sub main :main
    .outer("a", "c")
    .outer("x", "y")
    .with(5, {
        print .value
        .with(6, { print .value })
        print .value
    })
    print "\n"
.end
