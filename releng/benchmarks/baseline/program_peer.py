#!/usr/bin/env python3
"""Solves a program on SciPy's HiGHS or on Ipopt. QuadraticProgram.java describes the file, Peer.java the answer.

Usage: program_peer.py highs-ipm|highs-ds|ipopt PROGRAM ANSWER SECONDS TOLERANCE
"""
from __future__ import annotations

import sys
import time
from dataclasses import dataclass
from typing import Callable

import numpy as np
import scipy.sparse as sp
from scipy.optimize import linprog

from ipopt_peer import INFINITY, minimise

Solve = Callable[[], list]  # the amounts and perhaps the duals, or nothing


@dataclass
class Program:
    matrix: sp.csr_matrix
    limit: np.ndarray
    at_most: np.ndarray
    low: np.ndarray
    high: np.ndarray
    cost: np.ndarray
    curvature: np.ndarray


def read(path: str) -> Program:
    numbers = np.fromfile(path, ">f8").astype(float)
    height, width = numbers[:2].astype(int)
    rows, columns, entries = np.split(numbers[2:], [2 * height, 2 * height + 5 * width])
    *by_column, counts = columns.reshape(width, 5).T.copy()
    matrix = sp.csc_matrix((entries[1::2], entries[::2].astype(int), np.r_[0, counts.cumsum()].astype(int)), (height, width))
    return Program(matrix.tocsr(), rows[::2].copy(), rows[1::2] == 1, *by_column)


def highs(p: Program, method: str, seconds: float) -> Solve:
    rows = p.matrix[p.at_most], p.limit[p.at_most], p.matrix[~p.at_most], p.limit[~p.at_most]

    def solve() -> list:
        found = linprog(p.cost, *rows, np.c_[p.low, p.high], method=method, options={"time_limit": seconds})
        if found.status != 0:
            print(found.message, file=sys.stderr)
            return []
        duals = np.empty(len(p.limit))
        duals[p.at_most], duals[~p.at_most] = found.ineqlin.marginals, found.eqlin.marginals
        return [found.x, duals]

    return solve


def ipopt(p: Program, seconds: float, tolerance: float) -> Solve:
    slacks = sp.eye(len(p.limit), format="csc")[:, p.at_most]
    padded = lambda values, filling: np.r_[values, np.full(slacks.shape[1], filling)]
    hessian = sp.diags(padded(p.curvature, 0.0)).tocsr()
    hessian.eliminate_zeros()
    problem = (hessian, padded(p.cost, 0.0), sp.hstack([p.matrix, slacks]), p.limit, padded(p.low, 0.0),
               padded(p.high, np.inf).clip(max=INFINITY), padded(p.low, 0.0))
    options = {"mehrotra_algorithm": "yes", "tol": tolerance, "compl_inf_tol": tolerance, "max_cpu_time": seconds}
    return lambda: [minimise(*problem, options)[:len(p.cost)]]


def main(method: str, program: str, answer: str, seconds: str, tolerance: str) -> None:
    p = read(program)
    solve = ipopt(p, float(seconds), float(tolerance)) if method == "ipopt" else highs(p, method, float(seconds))
    began, used = time.perf_counter(), time.process_time()
    found = solve()
    times = [time.perf_counter() - began, time.process_time() - used]
    np.concatenate([times, *found]).astype(">f8").tofile(answer)


if __name__ == "__main__":
    main(*sys.argv[1:])
