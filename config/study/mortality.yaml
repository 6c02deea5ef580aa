# yaml-language-server: $schema=schema.json
# Do these tables fit the pensioners' deaths? The census is synthetic, drawn from 85% of the AT-2000 basic table.
name: Example fund
census: ../../data/census.csv # id, sex, birth_date, entry_date, exit_date, cause, and optionally amount
from: 2020-01-01
to: 2024-12-31 # the last day observed
cause: death
method: annual # or distributed, central
tables:
  at2000: { male: at-2000-basic-male, female: at-2000-basic-female }
  at2000_less_10:
    male: { table: at-2000-basic-male, scale: 0.9 }
    female: { table: at-2000-basic-female, scale: 0.9 }
