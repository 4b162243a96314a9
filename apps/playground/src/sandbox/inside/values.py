"""Turns a learner's values and variables into short texts. values.ts does the same for JavaScript."""

import collections
import decimal
import json
import math
import numbers
import types

MAX_TEXT_LENGTH = 200
MAX_ITEMS = 12


def describe(value, depth=0):
    if isinstance(value, float):
        return f"{value:.7g}"
    if not isinstance(value, (list, tuple, dict)):
        return "a function" if callable(value) else repr(value)[:MAX_TEXT_LENGTH]
    if depth > 3:
        return "…"
    if isinstance(value, dict):
        brackets = "{}"
        items = (f"{describe(key, depth + 1)}: {describe(item, depth + 1)}" for key, item in value.items())
    else:
        brackets = "[]" if isinstance(value, list) else "()"
        items = (describe(item, depth + 1) for item in value)
    item_texts = []
    for item in items:
        if len(item_texts) == MAX_ITEMS or sum(map(len, item_texts)) > MAX_TEXT_LENGTH:
            item_texts.append(f"… {len(value) - len(item_texts):,} more")
            break
        item_texts.append(item)
    return brackets[0] + ", ".join(item_texts) + brackets[1]


def to_cell_value(value):
    if value is None:
        return None
    if not isinstance(value, (numbers.Real, decimal.Decimal)) or isinstance(value, bool):
        return describe(value)
    try:
        number = float(value)
    except OverflowError:
        number = math.inf if value > 0 else -math.inf
    return number if math.isfinite(number) else {"notFinite": json.dumps(number)}


def aliases_in(name, value):
    """Returns two expressions for the same list inside `value`, such as table[0] and table[1], or None."""
    expression_by_id = {}
    queue = collections.deque([(name, value)])
    while queue and len(expression_by_id) < 1000:
        expression, item = queue.popleft()
        if not isinstance(item, list):
            continue
        if id(item) in expression_by_id:
            return [expression_by_id[id(item)], expression]
        expression_by_id[id(item)] = expression
        queue += ((f"{expression}[{index}]", child) for index, child in enumerate(item[:MAX_ITEMS]))
    return None


def variables_in(scope):
    return [
        {"name": name, "text": describe(value)} | ({"aliases": aliases} if (aliases := aliases_in(name, value)) else {})
        for name, value in scope.items()
        if not (name.startswith("__") or callable(value) or isinstance(value, types.ModuleType))
    ]
