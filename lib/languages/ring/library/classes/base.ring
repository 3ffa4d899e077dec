func std_refuseContent className
	raise("Error: " + className + " Class - Init Method - Bad Parameter")

# A value in an object.
class StdBase
	# With `self.`, an attribute is made even where a global has the same name.
	self.vValue = "NULL"

	func init content
		vValue = content

	func set content
		vValue = content

	func value
		return vValue

	func size
		return len(vValue)

	func print
		see vValue

	func printLn
		print()
		see char(10)
