# The FNV-1a hash of a word. Parrot's integers have 64 bits, and wrap.
.sub fingerprint
    .param string word
    .local int hash, index, size
    hash = -3750763034362895579
    size = length word
    index = 0
  next_letter:
    if index == size goto done
    $I0 = ord word, index
    hash = hash ~ $I0
    hash *= 1099511628211
    inc index
    goto next_letter
  done:
    .return (hash)
.end
