$scores = [:ann = [90, 72, 85], :ben = [55, 61], :cat = []];

func main() {
	for entry in $scores {
		name = entry[1];
		try {
			mean = average(entry[2]);
			print("#{upper(name)}:\t#{mean} (#{grade(mean)})\n");
		catch
			print("#{name} has no marks\n");
		}
	}
	n = 27; steps = 0;
	while (n != 1) {
		if (n % 2 = 0) { n /= 2; else n = 3 * n + 1; }
		steps++;
	}
	puts("steps: #{steps}");
}

func average(marks) {
	sum = 0;
	for mark in marks { sum += mark; }
	return sum / len(marks);
}

func grade(mean) {
	switch floor(mean / 10) {
	case 9 return "A";
	case 8 return "B";
	else return "F";
	}
}
