"""Runs a learner's Python code once (one "job"), and then resets the interpreter for the next job.

The job and its result are JSON, with the types Job and RunResult of ../protocol.ts.
"""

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
from values import to_cell_value

MAIN_FILE = "main.py"
FOLDER = "/tmp/run"
MAX_KEPT_CHARACTERS = 10_000
STANDARD_STREAMS = [("/dev/stdin", os.O_RDONLY), ("/dev/stdout", os.O_WRONLY), ("/dev/stderr", os.O_WRONLY)]

# Every worker starts from a memory snapshot of this interpreter. Importing these common modules now puts them
# in the snapshot, so no test has to load them.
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
    if isinstance(error, SyntaxError) and error.filename == MAIN_FILE:
        return {"ending": "syntax", "fault": {"cause": f"{type(error).__name__}: {error.msg}", "line": error.lineno}}
    lines = [line for frame, line in traceback.walk_tb(error.__traceback__) if frame.f_code.co_filename == MAIN_FILE]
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


def answer_cells(source_code, scope, task, result):
    name = task["functionName"]
    recorder = Recorder(task, scope)
    # Leaves room for 4 stack frames per call of the learner's function, because the recorder and any
    # decorator add frames of their own.
    sys.setrecursionlimit(4 * task["maxDepth"] + 1000)

    def answer_cell(cell):
        recorder.start_new_cell()
        try:
            return to_cell_value(recorder.watch(name, scope[name])(*cell))
        except MemoryError:
            raise
        except (Exception, TooDeep, TooManyCalls) as error:
            return ending_of(error)

    try:
        exec(recorder.compile_instrumented(source_code, MAIN_FILE), scope)
        if not callable(scope.get(name)):
            raise NameError(f"there is no function called {name}")
        result["answers"] += map(answer_cell, task["cells"])
    finally:
        result["callCounts"] = dict(recorder.call_counts)
        if task.get("maxRecordedCalls"):
            result["recording"] = recorder.recording()
    sys.stdout.flush()
    sys.stdout = sys.stderr = open(os.devnull, "w")
    result["answers"] += map(answer_cell, task["impossibleCells"])


def reset_environment(input_text):
    os.chdir("/")
    shutil.rmtree(FOLDER, ignore_errors=True)
    os.makedirs(FOLDER)
    os.chdir(FOLDER)
    with open("input.txt", "w") as file:
        file.write(input_text)
    os.symlink("input.txt", "INPUT.TXT")
    # Opens the standard streams again, because the previous job may have closed one.
    for descriptor, (path, mode) in enumerate(STANDARD_STREAMS):
        opened_descriptor = os.open(path, mode)
        if opened_descriptor != descriptor:
            os.dup2(opened_descriptor, descriptor)
            os.close(opened_descriptor)
    sys.stdin = sys.__stdin__ = open(0, closefd=False)
    sys.stdout = sys.__stdout__ = open(1, "w", buffering=1, closefd=False)
    sys.stderr = sys.__stderr__ = open(2, "w", buffering=1, closefd=False)
    sys.setrecursionlimit(1000)
    decimal.setcontext(decimal.Context())
    # Pyodide has no threads. Contest programs start a thread only to get a deeper stack, so here Thread.start
    # simply calls the thread's function.
    threading.stack_size = lambda size=0: 0
    threading.Thread.start = lambda self: self.run()
    threading.Thread.join = lambda self, timeout=None: None


def files_written():
    names = [name for name in os.listdir(FOLDER) if name.lower() != "input.txt" and os.path.isfile(f"{FOLDER}/{name}")]
    return {name: open(f"{FOLDER}/{name}", errors="replace").read(MAX_KEPT_CHARACTERS) for name in names[:10]}


def run_job(job_json):
    job = json.loads(job_json)
    result = {"answers": [], "ending": "finished"}
    saved_namespaces = [(namespace, dict(namespace)) for namespace in (sys.modules, vars(builtins))]
    reset_environment(job["input"])
    main_module = sys.modules["__main__"] = types.ModuleType("__main__")
    try:
        if "cellsTask" in job:
            answer_cells(job["code"], vars(main_module), job["cellsTask"], result)
        else:
            exec(compile(job["code"], MAIN_FILE, "exec"), vars(main_module))
    except BaseException as error:
        sys.setrecursionlimit(1000)
        result.update(ending_of(error))
    sys.settrace(None)
    for stream in (sys.stdout, sys.__stdout__, sys.stderr):
        try:
            stream.flush()
        except (OSError, ValueError, AttributeError):
            pass
    # Deletes the program's variables. This closes the files that it left open, as a real exit would.
    vars(main_module).clear()
    gc.collect()
    for namespace, saved_items in saved_namespaces:
        for name in namespace.keys() - saved_items.keys():
            del namespace[name]
        namespace.update(saved_items)
    result["files"] = files_written()
    return json.dumps(result)


# Everything created so far is needed for all jobs, so the garbage collector can skip it.
gc.freeze()
