# The library that namespaces.pir loads.
.namespace ['Greeter']

.sub announce :load
    say "loaded"
.end

.sub hello
    .param string whom
    print "hello, "
    say whom
.end
