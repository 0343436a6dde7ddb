"""Times POT's emd or OR-Tools' min-cost flow, as the argument says. solvers.ts describes the protocol."""

import sys
from collections.abc import Callable
from time import perf_counter

import numpy as np

Numbers = np.ndarray
# Solves, and returns a function that gives the optimum once the clock has stopped.
Run = Callable[[], Callable[[], int]]


def pot(supply: Numbers, demand: Numbers, costs: Numbers) -> Run:
    from ot.lp.emd_wrap import emd_c

    given = [numbers.astype(np.float64) for numbers in (supply, demand, costs)]

    def run() -> Callable[[], int]:
        # The solver behind `ot.emd`, without the checks and copies that Python makes round it.
        cost = emd_c(*given, 2**62, 1)[1]
        return lambda: round(cost)

    return run


def ortools(supply: Numbers, demand: Numbers, costs: Numbers) -> Run:
    from ortools.graph.python.min_cost_flow import SimpleMinCostFlow

    flow = SimpleMinCostFlow()
    rows, columns = np.indices(costs.shape).reshape(2, -1)
    most = np.minimum(supply[rows], demand[columns])
    flow.add_arcs_with_capacity_and_unit_cost(rows, len(supply) + columns, most, costs.ravel())
    flow.set_nodes_supplies(np.arange(len(supply) + len(demand)), np.concatenate([supply, -demand]))

    def run() -> Callable[[], int]:
        flow.solve()
        return flow.optimal_cost

    return run


def main() -> None:
    prepare = {"pot": pot, "ortools": ortools}[sys.argv[1]]
    for path in sys.stdin:
        numbers = np.fromfile(path.rstrip("\n"), dtype="<i4")
        rows, columns = numbers[:2]
        _, supply, demand, costs = np.split(numbers, [2, 2 + rows, 2 + rows + columns])
        run = prepare(supply, demand, costs.reshape(rows, columns))
        begun = perf_counter()
        optimum = run()
        print((perf_counter() - begun) * 1000, optimum(), flush=True)


main()
