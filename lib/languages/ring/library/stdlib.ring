load "stdlibclasses.ring"
