# A private method stays private in the class that it is merged into, and in that one's heirs.
mergemethods(:Target, :Source)
for object in [new Target, new Heir]
	? object.open()
	? ismethod(object, :hidden)
	? isprivatemethod(object, :hidden)
	try ? object.hidden() catch ? cCatchError done
	? object.own()
next

class Target
	func own()
		return "the target's own is public"

class Heir from Target

class Source
	func open()
		return hidden()
	private
	func hidden()
		return "hidden"
	func own()
		return "merged"
