bus = new Bus
bus.listen(:saved, func data { ? "saved " + data[:name] })
bus.listen(:saved, :audit)
bus.listen(:closed, func data { raise("cannot close " + data[:name]) })
nAudits = 0
bus.emit(:saved, [:name = "a.txt"])
bus.emit(:closed, [:name = "b.txt"])
bus.emit(:unknown, [])
? nAudits
addattribute(bus, "version")
bus.version = 2
addmethod(bus, "about", func { ? "bus " + version + " with " + len(handlers) + " events" })
bus.about()
for m in methods(bus) see m + " " next
? getattribute(bus, "version")

func audit data nAudits++

class Bus
	handlers = []
	func listen event, f
		if not islist(handlers[event]) handlers[event] = [] ok
		handlers[event] + f
	func emit event, data
		for f in handlers[event]
			try call f(data) catch ? "failed: " + cCatchError done
		next
