graph = [["a","b",7],["a","c",9],["a","f",14],["b","c",10],["b","d",15],["c","d",11],["c","f",2],["d","e",6],["f","e",9]]
dist = [] prev = [] todo = "a":"f"
for v in todo dist[v] = 999999 next
dist["A"] = 0
while len(todo) > 0
      best = 1
      for i = 2 to len(todo) if dist[todo[i]] < dist[todo[best]] best = i ok next
      u = todo[best]
      del(todo, best)
      for edge in graph
          if edge[1] = u and dist[u] + edge[3] < dist[edge[2]]
             dist[edge[2]] = dist[u] + edge[3]
             prev[edge[2]] = u
          ok
      next
end
for entry in dist
    path = entry[1]  v = entry[1]
    while prev[v] v = prev[v] path = v + " > " + path end
    see path + " : " + entry[2] + nl
next
see len(prev) + nl
