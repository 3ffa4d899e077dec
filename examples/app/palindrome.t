! Whether a string reads the same in both directions.
palindrome(word) do var length, i;
	length := t.memscan(word, 0, 32767);
	for (i = 0, length / 2)
		if (word::i \= word::(length - 1 - i)) return 0;
	return length > 1;
end

do end
