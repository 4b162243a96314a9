"""Records the entries (list or dictionary items) that a learner's code reads and writes, as in table[m][d].

entries.ts does the same for JavaScript. The records have the types EntryRead and EntryWrite of ../protocol.ts.
"""

import ast

from values import describe, to_cell_value

MAX_READS_PER_WRITE, MAX_WRITES_PER_ENTRY = 6, 3
CONTAINERS = (list, tuple, dict)


class EntryAccessRewriter(ast.NodeTransformer):
    """Rewrites table[m][d] as __entries__.trace("table", line, 2, False, table)[m][d]."""

    def visit_Subscript(self, node):
        subscripts = [node]
        while isinstance(subscripts[-1].value, ast.Subscript):
            subscripts.append(subscripts[-1].value)
        for subscript in subscripts:
            subscript.slice = self.visit(subscript.slice)
        root = subscripts[-1].value
        if not isinstance(root, ast.Name) or isinstance(node.ctx, ast.Del):
            subscripts[-1].value = self.visit(root)
            return node
        # If the source has a minus sign, as in table[-1], the negative index is intended and gets no warning.
        has_minus_sign = any(isinstance(subscript.slice, ast.UnaryOp) for subscript in subscripts)
        constants = map(ast.Constant, (root.id, node.lineno, len(subscripts), has_minus_sign))
        method = ast.Attribute(ast.Name("__entries__", ast.Load()), "trace", ast.Load())
        subscripts[-1].value = ast.copy_location(ast.Call(method, [*constants, root], []), root)
        return node


class EntryRecorder:
    def __init__(self):
        # Maps (id(container), key) to (container, writes). Keeping the container stops Python from reusing its id.
        self.writes = {}
        self.reads = []
        self.last_read = None
        # The name and the arguments of each call that has not returned yet.
        self.call_stack = []

    def trace(self, expression, line, depth, has_minus_sign, container):
        return TracingProxy(self, expression, line, depth, has_minus_sign, container, {})

    def writes_to(self, container, key):
        return self.writes.get((id(container), key), (container, []))[1]

    def record_read(self, read, line, writes):
        other_reads = [other for other in self.reads if other["expression"] != read["expression"]]
        self.reads = [*other_reads, read][-MAX_READS_PER_WRITE:]
        self.last_read = read | {"line": line, "writes": writes}

    def record_write(self, container, key, value, line):
        during_call = ""
        if self.call_stack:
            name, args = self.call_stack[-1]
            during_call = f"{name}({', '.join('…' if isinstance(arg, CONTAINERS) else describe(arg) for arg in args)})"
        stored = to_cell_value(value)
        write = {"line": line, "duringCall": during_call, "value": stored, "assignedValue": stored, "reads": self.reads}
        self.writes[id(container), key] = container, [*self.writes_to(container, key), write][-MAX_WRITES_PER_ENTRY:]
        self.reads = []


class TracingProxy:
    """A proxy for `container` that records accesses. `depth` is the number of indices left: 2 for table[m][d]."""

    def __init__(self, entries, expression, line, depth, has_minus_sign, container, index_warning):
        self.entries = entries
        self.expression = expression
        self.line = line
        self.depth = depth
        self.has_minus_sign = has_minus_sign
        self.container = container
        # This is {"badIndex": "negative"} if an earlier index, such as m in table[m][d], was negative by
        # accident. Otherwise it is empty.
        self.index_warning = index_warning

    def non_negative_index(self, key):
        is_negative = isinstance(self.container, list) and isinstance(key, int) and key < 0
        return key + len(self.container) if is_negative else key

    def __getitem__(self, key):
        expression = f"{self.expression}[{describe(key)}]"
        try:
            value = self.container[key]
        except LookupError:
            self.entries.record_read({"expression": expression, "value": None, "badIndex": "missing"}, self.line, [])
            raise
        is_negative_by_accident = self.non_negative_index(key) is not key and not self.has_minus_sign
        warning = {"badIndex": "negative"} if is_negative_by_accident else self.index_warning
        if self.depth > 1:
            depth = self.depth - 1
            return TracingProxy(self.entries, expression, self.line, depth, self.has_minus_sign, value, warning)
        if not isinstance(value, CONTAINERS) and not isinstance(key, slice):
            writes = self.entries.writes_to(self.container, self.non_negative_index(key))
            previous_value_field = {"previousValue": writes[-2]["value"]} if len(writes) > 1 else {}
            read = {"expression": expression, "value": to_cell_value(value)} | warning | previous_value_field
            self.entries.record_read(read, self.line, writes)
        return value

    def __setitem__(self, key, value):
        self.container[key] = value
        if not isinstance(value, CONTAINERS) and not isinstance(key, slice):
            self.entries.record_write(self.container, self.non_negative_index(key), value, self.line)
