# yaml-language-server: $schema=schema.json
# O plano de exemplo após um ano ruim, e três formas de custeá-lo: lastro forecast config/projecao.yaml --out out/projecao
extends: exemplo.yaml
assets: 105000000
methods: [ean-percent]
sensitivities: false
scenarios: null

forecast:
  years: 40
  entrants: {} # cada ativo que sai é reposto por alguém semelhante aos admitidos recentes
  expenses: { share_of_pay: 0.005 }

  policies:
    Custeio vigente: {} # as contribuições do plano
    Patrocinador paga 19%:
      replaces: [patrocinador] # as contribuições dos participantes continuam
      share_of_pay: 0.19
    Equacionar em 20 anos:
      replaces: [patrocinador]
      amortisation: { years: 20, growth: pay } # além do custo normal
      smoothing: { years: 5, corridor: 0.2 }
      floor: 0.07
      cap: 0.35

  risk:
    asset_classes: # taxas reais, como as da avaliação
      renda fixa: { weight: 0.75, expected_return: 0.04, volatility: 0.05 }
      renda variável: { weight: 0.25, expected_return: 0.07, volatility: 0.2 }
    correlations: { renda fixa: { renda variável: 0.2 } }
    funded_ratio_below: 0.6
    contributions_above: 0.4 # da folha
