import Shapes.Flat

def main
	shapes = [new Circle { radius = 2 }, new Rect { width = 3 height = 4.5 }, new Square { side(2) }]
	for shape in shapes
		put shape.describe() + nl
		if shape.area() > 13
			put "  large" + nl
		elseif shape.area() > 5
			put "  medium" + nl
		else
			put "  small" + nl
		end
	end
	put attributes(shapes[3])
end

package Shapes.Flat
	class Shape
		def describe
			return classname(self) + " of area " + area()
		end
	end
	class Circle < Shape
		radius
		def area
			return 3.14159 * radius ** 2
		end
	end
	class Rect < Shape
		width height
		def area
			return width * height
		end
	end
	class Square < Rect
		def side n
			width = n height = n
		end
	end
end
