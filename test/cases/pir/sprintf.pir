.include "report.inc"

.sub main :main
    printf("%d|%5d|%-5d|%05d|%+d|% d|%.3d", 42, 42, 42, -42, 42, 42, 7)
    printf("%x|%#X|%o|%#b|%08b|%u", 255, 255, 8, 5, 5, -1)
    printf("%f|%.2f|%8.3f|%-8.1f|%+08.2f|%.0f|%.0f|%.1f", 3.14159, 2.675, 1.5, 1.25, -3.5, 0.5, 1.5, 0.25)
    printf("%e|%.2E|%g|%g|%#g|%.10g|%G", 12345.678, 0.000123, 100000.0, 1e6, 1.0, 0.1, 1e-10)
    printf("%s|%6s|%-6s|%.2s|%c%c|100%%", "a", "right", "left", "cut", 72, 105)
    printf("%*d|%.*f|%vd|%ld|%Ps", 4, 1, 2, 1.005, 3, 4, "pmc")
    printf("%d|%.30f|%.20e", 9223372036854775807, 0.1, 1e22)
    .refused({printf("%y", 1)})
.end

.sub printf
    .param string format
    .param pmc values :slurpy
    $S0 = sprintf format, values
    say $S0
.end
