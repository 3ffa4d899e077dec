# What `set_returns` has prepared is returned at the end of its sub, too.
.sub main :main
  ($I0, $S0) = pair()
  say $I0
  say $S0
.end

.sub pair
  set_returns "(0, 0)", 5, "five"
.end
