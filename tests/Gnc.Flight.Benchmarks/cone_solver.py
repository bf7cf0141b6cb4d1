"""Times cvxopt on the dual of a reconfiguration: maximise w.x where |Gamma(t)' x| <= 1 at every burn time.

Each line of input is a JSON list: w, then three columns of Gamma for each time. Each line of output is the
seconds spent in the solver, and the optimum.
"""
import json
import sys
import time

from cvxopt import matrix, solvers


def solve(want: list[float], columns: list[list[float]]) -> tuple[float, float]:
    count = len(columns) // 3
    rows = [row for i in range(count) for row in ([0.0] * 6, *columns[3 * i:3 * i + 3])]
    cost, cones, edges = -matrix(want, tc="d"), matrix(rows, tc="d").T, matrix([1.0, 0.0, 0.0, 0.0] * count)
    start = time.process_time()
    answer = solvers.conelp(cost, cones, edges, {"l": 0, "q": [4] * count, "s": []}, options={"show_progress": False})
    return time.process_time() - start, -answer["primal objective"]


for line in sys.stdin:
    first, *rest = json.loads(line)
    print(*solve(first, rest), flush=True)
