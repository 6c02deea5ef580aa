"""The speed baseline: test/cases/final-pay with the PUC method and method_version 1, hard-wired and vectorised in NumPy and pandas.

It is what a capable analyst would write instead of using the product. It checks nothing, and it writes
members.csv only: no cash flows and no workbook.
Usage: numpy_valuation.py ROSTER.csv OUT.csv      (needs python3-numpy and python3-pandas)
"""
import sys
import time
from functools import cache
from pathlib import Path

import numpy as np
import pandas as pd

RATES = Path(__file__).resolve().parents[3] / "tables"
V, GROWTH, YEARLY, MARRIED, GAP = 1 / 1.045, 1.015, 13 * 0.98, 0.85, 3
MONTHS = np.arange(12 * 120) / 12
WEIGHTS = V**MONTHS / 12 * YEARLY


def table(name, beyond):
    rates = pd.read_csv(RATES / f"{name}.csv")
    return np.interp(np.arange(260), rates.age, rates.qx, right=beyond)


Q = np.array([table(n, 1) for n in ("at-2000-basic-female", "at-2000-basic-male", "winklevoss-disabled")])
ENTRY = table("alvaro-vindas", 0)
RETIRE = np.zeros(260)
RETIRE[55], RETIRE[56:59], RETIRE[59], RETIRE[60:] = 0.1, 0.03, 0.3, 1


@cache
def alive(life, age):
    whole = int(age)
    survivors = np.cumprod(np.r_[1, 1 - Q[life, whole : whole + 125]])
    curve = np.interp(age - whole + MONTHS, np.arange(126), survivors)
    return curve / curve[0]


def pension(life, age, spouse, spouse_age, share):
    own = alive(life, age)
    return WEIGHTS @ (own + share * alive(spouse, spouse_age) * (1 - own))


def by_sex_and_age(value):
    return np.array([[value(m, a, max(0, a - GAP if m else a + GAP)) for a in range(76)] for m in (0, 1)])


def deferred(male, age, start):
    wait = max(0, start - age)
    return V**wait * alive(male, age)[round(12 * wait)]


def months_since(dates):
    dates = pd.to_datetime(dates, format="%Y-%m-%d")
    return (12 * (2025 - dates.dt.year) + 12 - dates.dt.month).to_numpy()


started = time.time()
roster = pd.read_csv(sys.argv[1], dtype={"id": str, "status": "category", "sex": "category"})
male = (roster.sex == "M").to_numpy().astype(int)
age = (months_since(roster.birth_date) + 6) // 12
service = months_since(roster.hire_date) / 12
read = time.time()

names = "retirement disability survivor death_grant vested pay member liability cost".split()
out = {name: np.zeros(len(roster)) for name in names}
retired = by_sex_and_age(lambda m, a, y: pension(m, a, 1 - m, y, 0.6 * MARRIED))
disabled = by_sex_and_age(lambda m, a, y: pension(2, a + 0.5, 1 - m, y + 0.5, 0.6 * MARRIED))
widowed = by_sex_and_age(lambda m, a, y: MARRIED * WEIGHTS @ alive(1 - m, y + 0.5))
vested = by_sex_and_age(lambda m, a, y: deferred(m, a + 0.5, 60) * WEIGHTS @ alive(m, 60))
whole_year, lost = WEIGHTS[:12].sum(), WEIGHTS[:12] @ MONTHS[:12]

actives = np.flatnonzero(roster.status == "active")
actives = actives[np.argsort(age[actives], kind="stable")]
salaries = roster.salary.to_numpy()
for block in np.array_split(actives, len(actives) // 8192 + 1):  # blocks of like age stay in the cache
    m, x, s0, pay = male[block], age[block], service[block], salaries[block]
    stay, sums, t = np.ones(len(block)), {name: np.zeros(len(block)) for name in names}, 0
    while stay.any():
        a, s = np.minimum(x + t, 75), s0 + t
        retire = np.where(a == 75, 1, RETIRE[a] * (s >= 10))
        at_start = stay * retire * 0.02 * np.minimum(s, 35) * pay * (GROWTH**-1 + GROWTH**-2 + GROWTH**-3) / 3 * retired[m, a]
        stay = stay * (1 - retire)
        d, i, w = Q[m, a], ENTRY[a], 0.02 * (a <= 50)
        d, i, w = d * (1 - (i + w) / 2 + i * w / 3), i * (1 - (d + w) / 2 + d * w / 3), w * (1 - (d + i) / 2 + d * i / 3)
        final = pay * (0.5 + GROWTH**-1 + GROWTH**-2 + 0.5 * GROWTH**-3) / 3
        earned = 0.02 * np.minimum(s + 0.5, 35) * final
        floor, mid = np.maximum(earned, 0.5 * final), stay * V**0.5
        exits = {"disability": mid * i * floor * disabled[m, a], "survivor": mid * d * 0.6 * floor * widowed[m, a],
                 "death_grant": mid * d * 2 * pay, "vested": mid * w * (s + 0.5 >= 3) * earned * vested[m, a]}
        for name, value in exits.items():
            sums[name] += value
        early, late = at_start / np.maximum(s, 1e-300), sum(exits.values()) / (s + 0.5)
        paid = stay * (whole_year - lost * (d + i + w))
        sums["retirement"] += at_start
        sums["liability"] += s0 * (early + late)
        sums["cost"] += min(1, t) * early + min(1, t + 0.5) * late
        sums["pay"] += paid * pay
        sums["member"] += paid * (0.05 * pay + 0.07 * np.maximum(0, pay - 8157.41))
        stay, pay, t = stay * (1 - d - i - w) * V, pay * GROWTH, t + 1
    for name in names:
        out[name][block] = sums[name]


def unit(status, m, x, y, end):
    if status == "beneficiary":
        return (WEIGHTS * alive(m, x))[: 12 * (end - x) if end else None].sum()
    wait = max(0, 60 - x) if status == "deferred" else 0
    share, y = (0.6, y) if y >= 0 else (0.6 * MARRIED, x - GAP if m else x + GAP)
    return deferred(m, x, x + wait) * pension(2 if status == "disabled" else m, x + wait, 1 - m, y + wait, share)


others = np.flatnonzero(roster.status != "active")
spouse_age = np.nan_to_num((months_since(roster.spouse_birth_date) + 6) // 12, nan=-1).astype(int)
keys = pd.DataFrame({"status": roster.status, "m": male, "x": age, "y": spouse_age, "end": roster.end_age.fillna(0).astype(int)}).iloc[others]
units = np.array([unit(*key) for key in keys.drop_duplicates().itertuples(index=False)])
in_payment = np.zeros(len(roster))
in_payment[others] = roster.benefit.to_numpy()[others] * units[keys.groupby(list(keys), sort=False, observed=True).ngroup()]
valued = time.time()

pvfb, pvfc = in_payment + sum(out[name] for name in names[:5]), out["member"] + 0.07 * out["pay"]
result = pd.DataFrame({"id": roster.id, "status": roster.status, "sex": roster.sex, "age": age, "service": service, "pvfb": pvfb}
                      | {f"pvfb_{name}": out[name] for name in names[:5]}
                      | {"pv_salaries": out["pay"], "pvfc": pvfc, "pvfc_member": out["member"], "pvfc_sponsor": 0.07 * out["pay"],
                         "reserve": pvfb - pvfc, "puc_liability": out["liability"] + in_payment, "puc_normal_cost": out["cost"]})
result.round(2).to_csv(sys.argv[2], index=False)
print(f"read {read - started:.2f} s, value {valued - read:.2f} s, write {time.time() - valued:.2f} s, pvfb {pvfb.sum():.2f}")
