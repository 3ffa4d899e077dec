ChangeRingKeyword see zeige
ChangeRingKeyword if wenn
ChangeRingKeyword else sonst
ChangeRingKeyword ok fertig
ChangeRingOperator + plus

größe = 7
wenn größe > 5 zeige "groß: " plus größe plus nl sonst zeige "klein" fertig
zeige len("größe") plus nl

ChangeRingOperator plus +
ChangeRingKeyword zeige see
see upper("größe") + nl
