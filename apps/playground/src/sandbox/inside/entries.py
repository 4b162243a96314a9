"""Records what a learner's code reads and writes by index, as in table[m][d]. entries.ts does this in JavaScript."""

import ast

from values import described, shown

MOST_READS, MOST_WRITES = 6, 3
HOLDERS = (list, tuple, dict)


class TraceEntries(ast.NodeTransformer):
    """Turns table[m][d] into __entries__.traced("table", line, 2, False, table)[m][d]."""

    def visit_Subscript(self, node):
        chain = [node]
        while isinstance(chain[-1].value, ast.Subscript):
            chain.append(chain[-1].value)
        for link in chain:
            link.slice = self.visit(link.slice)
        root = chain[-1].value
        if not isinstance(root, ast.Name) or isinstance(node.ctx, ast.Del):
            chain[-1].value = self.visit(root)
            return node
        # table[-1] is written on purpose.
        counts_back = any(isinstance(link.slice, ast.UnaryOp) for link in chain)
        facts = map(ast.Constant, (root.id, node.lineno, len(chain), counts_back))
        method = ast.Attribute(ast.Name("__entries__", ast.Load()), "traced", ast.Load())
        chain[-1].value = ast.copy_location(ast.Call(method, [*facts, root], []), root)
        return node


class Entries:
    def __init__(self):
        # By the holder's id and the key. The holder is kept too, so that its id is not used again.
        self.writes = {}
        self.reads = []
        self.last = None
        # The name and the arguments of each call that is going on.
        self.open = []

    def traced(self, place, line, depth, counts_back, holder):
        return Traced(self, place, line, depth, counts_back, holder, {})

    def writes_to(self, holder, key):
        return self.writes.get((id(holder), key), (holder, []))[1]

    def read(self, read, line, writes):
        self.reads = [*(other for other in self.reads if other["place"] != read["place"]), read][-MOST_READS:]
        self.last = read | {"line": line, "writes": writes}

    def wrote(self, holder, key, value, line):
        during = ""
        if self.open:
            name, args = self.open[-1]
            during = f"{name}({', '.join('…' if isinstance(arg, HOLDERS) else described(arg) for arg in args)})"
        write = {"line": line, "during": during, "value": shown(value), "given": shown(value), "reads": self.reads}
        self.writes[id(holder), key] = holder, [*self.writes_to(holder, key), write][-MOST_WRITES:]
        self.reads = []


class Traced:
    """Stands in for `holder` in a chain of `depth` indices."""

    def __init__(self, *fields):
        self.entries, self.place, self.line, self.depth, self.counts_back, self.holder, self.outside = fields

    def from_start(self, key):
        return key + len(self.holder) if isinstance(self.holder, list) and isinstance(key, int) and key < 0 else key

    def __getitem__(self, key):
        place = f"{self.place}[{described(key)}]"
        try:
            value = self.holder[key]
        except LookupError:
            self.entries.read({"place": place, "value": None, "outside": "missing"}, self.line, [])
            raise
        is_wrapped = self.from_start(key) is not key and not self.counts_back
        outside = {"outside": "wrapped"} if is_wrapped else self.outside
        if self.depth > 1:
            return Traced(self.entries, place, self.line, self.depth - 1, self.counts_back, value, outside)
        if not isinstance(value, HOLDERS) and not isinstance(key, slice):
            writes = self.entries.writes_to(self.holder, self.from_start(key))
            before = {"before": writes[-2]["value"]} if len(writes) > 1 else {}
            self.entries.read({"place": place, "value": shown(value)} | outside | before, self.line, writes)
        return value

    def __setitem__(self, key, value):
        self.holder[key] = value
        if not isinstance(value, HOLDERS) and not isinstance(key, slice):
            self.entries.wrote(self.holder, self.from_start(key), value, self.line)
