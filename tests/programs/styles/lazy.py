"""A right solution that keeps its states in a dictionary, and settles them as they are popped."""

import heapq
import sys
from itertools import accumulate


def main() -> None:
    words = iter(map(int, sys.stdin.read().split()))
    _, n, _, k = (next(words) for _ in range(4))
    v = [0] + [next(words) for _ in range(k - 1)] + [0]
    w = [0, 0] + [next(words) for _ in range(k - 1)] + [0]
    sums = list(accumulate(w))
    roads: list[list[tuple[int, int]]] = [[]]
    for _ in range(n):
        roads.append([(next(words), next(words)) for _ in range(next(words))])
    best: dict[int, int] = {}
    seen: set[tuple[int, int]] = set()
    heap = [(0, 1, 1)]
    while heap:
        cost, x, p = heapq.heappop(heap)
        if (x, p) in seen:
            continue
        seen.add((x, p))
        best.setdefault(x, cost)
        d = len(roads[x])
        if p > d:
            if d > 0:
                heapq.heappush(heap, (cost + sums[p] - sums[d], x, d))
            continue
        y, z = roads[x][p - 1]
        heapq.heappush(heap, (cost + z, y, p))
        if p < d:
            heapq.heappush(heap, (cost + v[p], x, p + 1))
        if p > 1:
            heapq.heappush(heap, (cost + w[p], x, p - 1))
    print(*(best.get(x, -1) for x in range(1, n + 1)))


main()
