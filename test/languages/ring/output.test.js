import t from 'tap';
import { sideBySide } from '../../support/programs.js';

const PROGRAMS = {
  'functions and loops': `
# Counts the primes up to a limit.
func countPrimes nLimit
  aSieve = list(nLimit)
  nCount = 0
  for i = 2 to nLimit
    if aSieve[i] loop ok
    nCount++
    for j = i * i to nLimit step i aSieve[j] = true next
  next
  return nCount

func main
  ? "primes: " + countPrimes(100)`,

  'a name that may be a global': `
show()
cTitle = "late"
show()

func show
  cTitle = "early"
  see cTitle`,

  'lists and their copies': `
func rotated aRow
  aCopy = aRow
  aCopy + aCopy[1]
  del(aCopy, 1)
  return aCopy

func main
  aRows = [1:3]
  aRows + rotated(aRows[1])
  for aRow in aRows aRow[1] = 0 next`,

  'classes and braces': `
oSquare = new Square { nSide = 3 }
? oSquare.area()

class Shape
  cName = "shape"
  func describe return cName + " of " + area()

class Square from Shape
  nSide
  func area return nSide * nSide`,

  'an attribute that a class region may have made': `
new Door { ? cLabel }

class Door
  if clock() > 0 cLabel = "front" ok
  cLabel += "!"`,

  'switch, try and print': `
give cChoice
switch cChoice
on "a" print("chose #{cChoice}\\n")
other
  try raise("no") catch ? cCatchError done
off`,
};

for (const [name, source] of Object.entries(PROGRAMS)) {
  t.matchSnapshot(sideBySide('prog.ring', source), name);
}

t.matchSnapshot(
  sideBySide('prog.ring', PROGRAMS['functions and loops'], { target: 'ts' }),
  'TypeScript',
);
