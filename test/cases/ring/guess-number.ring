srandom(7)
secret = random(99) + 1
tries = 0
do
   see "Your guess? " give guess
   tries = tries + 1
   if not isdigit(guess) see "digits, please" + nl  guess = 0  loop ok
   if guess < secret see guess + " is low" + nl
   but guess > secret see guess + " is high" + nl
   else see "Right after " + tries + " tries" + nl ok
   see guess + 1 + nl
   see 1 + guess + nl
again guess != secret and tries < 6
see "It was " + secret + nl
