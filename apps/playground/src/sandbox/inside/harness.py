"""Runs one job of a learner's Python, and puts the interpreter back as it found it."""

import builtins
import gc
import json
import numbers
import os
import shutil
import sys
import threading
import traceback
import types

# Loaded once here, and not again for each test.
import bisect, collections, decimal, fractions, functools, heapq, itertools, math, typing  # noqa

SOURCE = "main.py"
FOLDER = "/tmp/run"
MOST_KEPT = 10_000


class TooManyCalls(BaseException):
    pass


def ending_of(error):
    if isinstance(error, SystemExit):
        if not error.code:
            return {"ending": "finished"}
        return {"ending": "crashed", "fault": {"cause": f"exit code {error.code}"}}
    if isinstance(error, TooManyCalls):
        return {"ending": "calls"}
    if isinstance(error, SyntaxError) and error.filename == SOURCE:
        return {"ending": "syntax", "fault": {"cause": f"{type(error).__name__}: {error.msg}", "line": error.lineno}}
    lines = [line for frame, line in traceback.walk_tb(error.__traceback__) if frame.f_code.co_filename == SOURCE]
    cause = f"{type(error).__name__}: {error}".removesuffix(": ")
    if isinstance(error, ModuleNotFoundError):
        cause = f"ModuleNotFoundError: No module named '{error.name}'. This page has only the standard library"
    fault = {
        "cause": cause[:300],
        "isAboutInput": isinstance(error, (EOFError, FileNotFoundError))
        or cause.startswith(("ValueError: invalid literal", "ValueError: could not convert")),
    }
    if lines:
        fault["line"] = lines[-1]
    endings = {RecursionError: "recursion", MemoryError: "memory"}
    return {"ending": endings.get(type(error), "crashed"), "fault": fault}


def cell_value(returned):
    if returned is None:
        return None
    if isinstance(returned, (numbers.Real, decimal.Decimal)) and not isinstance(returned, bool):
        # As text, since JSON has no infinity.
        return {"number": repr(float(returned))}
    return repr(returned)[:60]


def answer_cells(code, scope, task, result):
    counts = {}
    calls_left = task["mostCalls"]

    def count(frame, event, _):
        nonlocal calls_left
        called = frame.f_code
        if event == "call" and called.co_filename == SOURCE and called.co_name[0] != "<":
            counts[called.co_name] = counts.get(called.co_name, 0) + 1
            calls_left -= 1
            if calls_left < 0:
                raise TooManyCalls

    scope.update(task["given"])
    sys.settrace(count)
    try:
        exec(code, scope)
        ask = scope.get(task["name"])
        if not callable(ask):
            raise NameError(f"there is no function called {task['name']}")
        for cell in task["cells"]:
            result["values"].append(cell_value(ask(*cell)))
    finally:
        result["calls"] = dict(counts)
    sys.stdout.flush()
    sys.stdout = sys.stderr = open(os.devnull, "w")
    for cell in task["impossible"]:
        calls_left = task["mostCalls"] // len(task["impossible"])
        sys.settrace(count)
        try:
            result["values"].append(cell_value(ask(*cell)))
        except BaseException:
            result["values"].append(None)


def prepare(text):
    os.chdir("/")
    shutil.rmtree(FOLDER, ignore_errors=True)
    os.makedirs(FOLDER)
    os.chdir(FOLDER)
    with open("input.txt", "w") as file:
        file.write(text)
    os.symlink("input.txt", "INPUT.TXT")
    # The last program may have closed a stream.
    for number, (path, mode) in enumerate([("/dev/stdin", os.O_RDONLY), ("/dev/stdout", os.O_WRONLY), ("/dev/stderr", os.O_WRONLY)]):
        opened = os.open(path, mode)
        if opened != number:
            os.dup2(opened, number)
            os.close(opened)
    sys.stdin = sys.__stdin__ = open(0, closefd=False)
    sys.stdout = sys.__stdout__ = open(1, "w", buffering=1, closefd=False)
    sys.stderr = sys.__stderr__ = open(2, "w", buffering=1, closefd=False)
    sys.setrecursionlimit(1000)
    decimal.setcontext(decimal.Context())
    # There are no threads here, and programs start one only to get a deeper stack.
    threading.stack_size = lambda size=0: 0
    threading.Thread.start = lambda self: self.run()
    threading.Thread.join = lambda self, timeout=None: None


def files_written():
    names = [name for name in os.listdir(FOLDER) if name.lower() != "input.txt" and os.path.isfile(f"{FOLDER}/{name}")]
    return {name: open(f"{FOLDER}/{name}", errors="replace").read(MOST_KEPT) for name in names[:10]}


def run_job(text):
    job = json.loads(text)
    result = {"values": [], "ending": "finished"}
    kept = [(names, dict(names)) for names in (sys.modules, vars(builtins))]
    prepare(job["input"])
    main = sys.modules["__main__"] = types.ModuleType("__main__")
    try:
        code = compile(job["code"], SOURCE, "exec")
        if "cells" in job:
            answer_cells(code, vars(main), job["cells"], result)
        else:
            exec(code, vars(main))
    except BaseException as error:
        sys.settrace(None)
        sys.setrecursionlimit(1000)
        result.update(ending_of(error))
    sys.settrace(None)
    for stream in (sys.stdout, sys.__stdout__, sys.stderr):
        try:
            stream.flush()
        except (OSError, ValueError, AttributeError):
            pass
    # Closes the files that it left open, as its exit would.
    vars(main).clear()
    gc.collect()
    for names, before in kept:
        for name in names.keys() - before.keys():
            del names[name]
        names.update(before)
    result["files"] = files_written()
    return json.dumps(result)


# Nothing made so far is garbage, so no collection need look at it.
gc.freeze()
