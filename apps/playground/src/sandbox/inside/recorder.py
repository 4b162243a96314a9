"""Counts, limits and records the calls of a learner's own functions. recorder.ts does the same for JavaScript.

A call is recorded in the caller, so it is recorded even if @cache answers it and the function never runs.
"""

import ast
import collections
import copy
import sys

from entries import EntryAccessRewriter, EntryRecorder
from values import to_cell_value, variables_in

# Variables are reported only for this many of the earliest calls, and for the call that failed.
CALLS_WITH_VARIABLES = 10


class TooManyCalls(BaseException):
    pass


class TooDeep(BaseException):
    pass


def arguments_of(function, args, kwargs):
    if not kwargs:
        return args
    # Imported here because it is slow to load and seldom needed.
    import inspect

    try:
        return inspect.signature(function).bind(*args, **kwargs).args
    except (TypeError, ValueError):
        return (*args, *kwargs.values())


def recorder_node(method, *args):
    return ast.Call(ast.Attribute(ast.Name("__recorder__", ast.Load()), method, ast.Load()), list(args), [])


def instrument_calls(node, names):
    """Rewrites best(…) as __recorder__.watch("best", best)(…), and makes each function call save_frame first."""
    if isinstance(node, (ast.FunctionDef, ast.Lambda)):
        # Skips calls to parameters. A decorator calls the wrapped function through a parameter, and that call
        # would otherwise be counted twice.
        names = names - {parameter.arg for parameter in node.args.args}
    for child in ast.iter_child_nodes(node):
        instrument_calls(child, names)
    match node:
        case ast.Call(func=ast.Name(id=name) | ast.Attribute(value=ast.Name(id="self"), attr=name)) if name in names:
            node.func = ast.copy_location(recorder_node("watch", ast.Constant(name), node.func), node.func)
        case ast.FunctionDef(name=name, body=body):
            body.insert(0, ast.copy_location(ast.Expr(recorder_node("save_frame", ast.Constant(name))), body[0]))


def defined_names(tree):
    nodes = list(ast.walk(tree))
    assigned_names = {node.id for node in nodes if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store)}
    return assigned_names | {node.name for node in nodes if isinstance(node, ast.FunctionDef)}


class Recorder:
    def __init__(self, task, scope):
        self.task = task
        self.scope = scope
        self.call_counts = collections.Counter()
        self.calls_left = task["maxCalls"]
        self.entries = EntryRecorder()
        scope.update(copy.deepcopy(task["given"]), __recorder__=self, __entries__=self.entries)
        self.start_new_cell()

    def start_new_cell(self):
        self.calls = []
        self.frames = {}
        self.entries.last_read = None
        self.is_truncated = False
        # For each call that has not returned yet, its index in self.calls, or None if it was not recorded.
        self.call_stack = []

    def compile_instrumented(self, source_code, file_name):
        tree = ast.parse(source_code, file_name)
        instrument_calls(tree, defined_names(tree))
        if self.task.get("tracesEntries"):
            EntryAccessRewriter().visit(tree)
        return compile(ast.fix_missing_locations(tree), file_name, "exec")

    def watch(self, name, function):
        def call(*args, **kwargs):
            self.calls_left -= 1
            if self.calls_left < 0:
                raise TooManyCalls
            if len(self.call_stack) >= self.task["maxDepth"]:
                raise TooDeep
            self.call_counts[name] += 1
            index = self.record_call(name, function, args, kwargs)
            self.call_stack.append(index)
            self.entries.call_stack.append((name, args))
            try:
                returned = function(*args, **kwargs)
            finally:
                self.call_stack.pop()
                self.entries.call_stack.pop()
            if index is not None:
                self.calls[index]["returned"] = to_cell_value(returned)
            return returned

        return call

    def record_call(self, name, function, args, kwargs):
        if len(self.calls) >= self.task.get("maxRecordedCalls", 0):
            self.is_truncated = True
            return None
        call = {"name": name, "args": [to_cell_value(value) for value in arguments_of(function, args, kwargs)]}
        self.calls.append(call | {"parent": self.call_stack[-1]} if self.call_stack else call)
        return len(self.calls) - 1

    def save_frame(self, name):
        index = self.call_stack[-1] if self.call_stack else None
        if index is not None and self.calls[index]["name"] == name:
            self.frames.setdefault(index, sys._getframe(1))

    def recording(self):
        unfinished_calls = [index for index in self.frames if "returned" not in self.calls[index]]
        for index in [*list(self.frames)[:CALLS_WITH_VARIABLES], *unfinished_calls[-1:]]:
            frame = self.frames[index]
            parameters = frame.f_code.co_varnames[: frame.f_code.co_argcount]
            local_variables = {name: value for name, value in frame.f_locals.items() if name not in parameters}
            self.calls[index] |= {"line": frame.f_lineno, "variables": variables_in(local_variables)}
        input_variables = self.task["given"]
        global_variables = {
            name: value
            for name, value in self.scope.items()
            if name not in input_variables or value != input_variables[name]
        }
        recording = {"calls": self.calls, "isTruncated": self.is_truncated, "variables": variables_in(global_variables)}
        return recording | ({"lastRead": self.entries.last_read} if self.entries.last_read else {})
