"""exact.py JOB: what a row of the benchmark must print, worked out slowly and exactly."""

import csv
import decimal
import math
import sys
from collections import defaultdict
from decimal import Decimal
from fractions import Fraction
from itertools import accumulate

decimal.getcontext().prec = 100
decimal.getcontext().traps[decimal.Inexact] = True
RATE = Fraction("1.19")


def plain(x):
    """Without an exponent or trailing zeros."""
    return f"{x.normalize():f}"


def fixed(units, places):
    return f"{units // 10**places}.{units % 10**places:0{places}}"


def rounded_product(text, factor, places):
    """Of values that are not negative; a tie goes up."""
    top, bottom = Decimal(text).as_integer_ratio()
    top, bottom = top * factor.numerator * 10**places, bottom * factor.denominator
    return fixed((2 * top + bottom) // (2 * bottom), places)


def total(texts):
    return [plain(sum(map(Decimal, texts)))]


def prices(lines, **dialect):
    """The fifth column, below the header if there is one."""
    return (row[4] for row in csv.reader(lines, **dialect) if row[4] != "price")


def german_total(lines):
    texts = (x.replace(".", "").replace(",", ".") for x in prices(lines, delimiter=";"))
    return [x.replace(".", ",") for x in total(texts)]


def totals_by(lines, column):
    sums = defaultdict(Decimal)
    for row in csv.reader(lines):
        sums[row[column - 1]] += Decimal(row[4])
    return (f"{key},{plain(x)}" for key, x in sums.items())


def mean_and_stdev(lines):
    values = list(map(Decimal, lines))
    n, first, second = len(values), sum(values), sum(x * x for x in values)
    variance = Fraction(n * second - first * first) / (n * (n - 1))
    stdev = (math.isqrt(math.floor(4 * 10**8 * variance)) + 1) // 2
    return [f"{rounded_product(first, Fraction(1, n), 4)} {fixed(stdev, 4)}"]


def median(lines):
    values = sorted(map(Decimal, lines))
    middle = len(values) // 2
    return [plain((values[middle] + values[~middle]) / 2)]


def total_time(lines):
    times = (map(int, line.split(":")) for line in lines)
    seconds = sum(3600 * h + 60 * m + s for h, m, s in times)
    return [f"{seconds // 3600}:{seconds // 60 % 60:02}:{seconds % 60:02}"]


def three_digits(lines):
    three = decimal.Context(prec=3, rounding=decimal.ROUND_HALF_UP)
    return (f"{three.create_decimal(line):f}" for line in lines)


JOBS = {
    "padded-hex": lambda lines: (f"{int(x):016x}" for x in lines),
    "from-hex": lambda lines: (str(int(x, 16)) for x in lines),
    "times-rate": lambda lines: (rounded_product(x, RATE, 2) for x in lines),
    "over-rate": lambda lines: (rounded_product(x, RATE**-1, 2) for x in lines),
    "running": lambda lines: map(plain, accumulate(map(Decimal, lines))),
    "sum": total,
    "sum-grouped": lambda lines: total(x.replace(",", "") for x in lines),
    "sum-sizes": lambda lines: total(x.split()[4] for x in lines),
    "sum-prices": lambda lines: total(
        x.lstrip("$").replace(",", "") for x in prices(lines) if x != "NA"
    ),
    "sum-german": german_total,
    "prices-times-rate": lambda lines: (
        ",".join(row[:4] + [rounded_product(row[4], RATE, 2)]) for row in csv.reader(lines)
    ),
    "amounts": lambda lines: (plain(Decimal(r[3]) * Decimal(r[4])) for r in csv.reader(lines)),
    "over-5000": lambda lines: (x for x in lines if Decimal(x.split(",")[4]) > 5000),
    "by-shop": lambda lines: totals_by(lines, 3),
    "by-order": lambda lines: totals_by(lines, 1),
    "mean-stdev": mean_and_stdev,
    "median": median,
    "sorted": lambda lines: sorted(lines, key=Decimal),
    "sum-times": total_time,
    "three-digits": three_digits,
    "scientific": lambda lines: (f"{Decimal(x).normalize():e}" for x in lines),
}

for result in JOBS[sys.argv[1]](sys.stdin.read().splitlines()):
    sys.stdout.write(result + "\n")
