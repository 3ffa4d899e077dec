data = [31, -4, 15, 9.5, 26, 0, 15]
a = data  bubble(a)  showarray(a)
a = data  insertion(a)  showarray(a)
showarray(mergesort(data))
showarray(quick(data))
showarray(data)

func bubble list
     swapped = true
     while swapped
           swapped = false
           for i = 1 to len(list)-1
               if list[i] > list[i+1] swap(list, i, i+1) swapped = true ok
           next
     end

func insertion list
     for i = 2 to len(list)
         value = list[i]  j = i - 1
         while j >= 1 and list[j] > value
               list[j+1] = list[j]  j--
         end
         list[j+1] = value
     next

func mergesort m
     if len(m) < 2 return m ok
     left = [] right = []
     for i = 1 to len(m) if i <= len(m)/2 left + m[i] else right + m[i] ok next
     left = mergesort(left)  right = mergesort(right)
     out = []
     while len(left) and len(right)
           if left[1] <= right[1] add(out, left[1]) del(left, 1) else add(out, right[1]) del(right, 1) ok
     end
     for x in left add(out, x) next
     for x in right add(out, x) next
     return out

func quick m
     if len(m) = 0 return [] ok
     less = [] more = []
     for i = 2 to len(m) if m[i] < m[1] less + m[i] else more + m[i] ok next
     out = quick(less) + m[1]
     more = quick(more)
     for x in more out + x next
     return out

func showarray vect
     svect = ""
     for n = 1 to len(vect) svect = svect + vect[n] + ", " next
     see "[" + left(svect, len(svect) - 2) + "]" + nl
