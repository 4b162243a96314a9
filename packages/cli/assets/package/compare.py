#!/usr/bin/env python3
"""Kattis output validator: exits 42 for an absolute or relative error of at most 1e-9, and 43 for any other output."""
import os
import re
import sys
from decimal import Decimal, InvalidOperation, localcontext

NUMBER = rb"[+-]?([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+)?"
TOLERANCE = Decimal("1e-9")


def finish(status, message):
    with open(os.path.join(sys.argv[3], "judgemessage.txt"), "w") as feedback:
        print(message, file=feedback)
    sys.exit(status)


with open(sys.argv[2]) as file:
    answer = Decimal(file.read().strip())
tokens = sys.stdin.buffer.read().split()
if len(tokens) != 1 or not re.fullmatch(NUMBER, tokens[0]):
    finish(43, "expected one number and nothing else")
try:
    found = Decimal(tokens[0].decode())
except InvalidOperation:
    finish(43, "the exponent is out of range")

with localcontext() as context:
    # This keeps both bounds exact: an answer has at most 25 digits before the decimal point, and 800 after it.
    context.prec = 1000
    slack = TOLERANCE * max(1, answer)
    is_right = answer - slack <= found <= answer + slack
finish(42 if is_right else 43, "expected {:.15g}, found {:.15g}".format(answer, found))
