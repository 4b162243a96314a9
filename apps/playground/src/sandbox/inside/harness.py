"""Runs one job of a learner's Python, and puts the interpreter back as it found it."""

import builtins
import decimal
import gc
import importlib
import json
import os
import shutil
import sys
import threading
import traceback
import types

from recorder import Recorder, TooDeep, TooManyCalls
from values import shown

SOURCE = "main.py"
FOLDER = "/tmp/run"
MOST_KEPT = 10_000
STREAMS = [("/dev/stdin", os.O_RDONLY), ("/dev/stdout", os.O_WRONLY), ("/dev/stderr", os.O_WRONLY)]

# Loaded once here, and not again for each test.
for module in "bisect collections fractions functools heapq itertools math typing".split():
    importlib.import_module(module)


def ending_of(error):
    if isinstance(error, SystemExit):
        if not error.code:
            return {"ending": "finished"}
        return {"ending": "crashed", "fault": {"cause": f"exit code {error.code}"}}
    if isinstance(error, TooManyCalls):
        return {"ending": "calls"}
    if isinstance(error, TooDeep):
        return {"ending": "recursion"}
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


def answer_cells(text, scope, task, result):
    recorder = Recorder(task, scope)
    # Each of the learner's calls takes one of the recorder's too, and perhaps one of a decorator's.
    sys.setrecursionlimit(4 * task["mostDepth"] + 1000)

    def answer(cell):
        recorder.restart()
        try:
            return shown(recorder.watched(task["name"], scope[task["name"]])(*cell))
        except MemoryError:
            raise
        except (Exception, TooDeep, TooManyCalls) as error:
            return ending_of(error)

    try:
        exec(recorder.compiled(text, SOURCE), scope)
        if not callable(scope.get(task["name"])):
            raise NameError(f"there is no function called {task['name']}")
        result["answers"] += map(answer, task["cells"])
    finally:
        result["calls"] = dict(recorder.counts)
        if task.get("mostRecorded"):
            result["recording"] = recorder.recording()
    sys.stdout.flush()
    sys.stdout = sys.stderr = open(os.devnull, "w")
    result["answers"] += map(answer, task["impossible"])


def prepare(text):
    os.chdir("/")
    shutil.rmtree(FOLDER, ignore_errors=True)
    os.makedirs(FOLDER)
    os.chdir(FOLDER)
    with open("input.txt", "w") as file:
        file.write(text)
    os.symlink("input.txt", "INPUT.TXT")
    # The last program may have closed a stream.
    for number, (path, mode) in enumerate(STREAMS):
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
    result = {"answers": [], "ending": "finished"}
    kept = [(names, dict(names)) for names in (sys.modules, vars(builtins))]
    prepare(job["input"])
    main = sys.modules["__main__"] = types.ModuleType("__main__")
    try:
        if "cells" in job:
            answer_cells(job["code"], vars(main), job["cells"], result)
        else:
            exec(compile(job["code"], SOURCE, "exec"), vars(main))
    except BaseException as error:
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
