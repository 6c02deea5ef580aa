# yaml-language-server: $schema=schema.json
# The example fund after a bad year, and three ways to fund it: lastro forecast config/forecast.yaml --out out/forecast
extends: example.yaml
assets: 105000000
methods: [ean-percent]
sensitivities: false
scenarios: null

forecast:
  years: 40
  entrants: {} # each leaver is replaced by someone like the recent hires
  expenses: { share_of_pay: 0.005 }

  policies:
    Current rates: {} # the plan's own contributions
    Sponsor pays 19%:
      replaces: [sponsor] # the members' contributions go on
      share_of_pay: 0.19
    Pay off in 20 years:
      replaces: [sponsor]
      amortisation: { years: 20, growth: pay } # on top of the normal cost
      smoothing: { years: 5, corridor: 0.2 }
      floor: 0.07
      cap: 0.35

  risk:
    asset_classes: # net of inflation, as the valuation's rates are
      bonds: { weight: 0.75, expected_return: 0.04, volatility: 0.05 }
      equities: { weight: 0.25, expected_return: 0.07, volatility: 0.2 }
    correlations: { bonds: { equities: 0.2 } }
    funded_ratio_below: 0.6
    contributions_above: 0.4 # of pay
