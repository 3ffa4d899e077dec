// The sieve of Eratosthenes, with one bit for each number.
CONST limit = 200, perLine = 10;
GLOBAL composite[limit / 32 + 1];

FUNCTION crossOut(prime)
{ LOCAL multiple = prime * prime;
  WHILE multiple <= limit DO
  { BIT multiple FROM composite = 1;
    multiple = multiple + prime } }

MAIN
{ LOCAL n, found = 0;
  FOR n = 2 TO limit DO
  { IF BIT n FROM composite THEN CONTINUE;
    crossOut(n);
    found = found + 1;
    OUTN n;
    IF found % perLine = 0 THEN OUTCH '\n' ELSE OUTCH '\t' }
  OUTS "\n"; OUTN found; OUTS " primes\n" }
