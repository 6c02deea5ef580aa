# yaml-language-server: $schema=schema.json
# Estas tábuas são aderentes aos óbitos dos assistidos? A base é fictícia, sorteada com 85% da AT-2000 básica.
name: Fundo Exemplo
language: pt-BR
census: ../../data/census.csv # matrícula, sexo, nascimento, entrada, saída, motivo e, se houver, valor
from: 2020-01-01
to: 2024-12-31 # o último dia observado
cause: morte # ou invalidez, desligamento, aposentadoria
tables: # a primeira é a que está em uso
  at2000: { male: at-2000-basic-male, female: at-2000-basic-female }
  at2000_suavizada: { male: at-2000-loaded-male, female: at-2000-loaded-female }
valuation: ../exemplo.yaml # opcional: mede o efeito de cada alternativa no passivo
