# yaml-language-server: $schema=schema.json
# Plano de benefício definido com 13 pagamentos por ano, avaliado a taxas reais. Os participantes são fictícios.
# As taxas são decimais com ponto: 0.045 é 4,5%. Os caminhos partem da pasta deste arquivo.

name: Fundo Exemplo
valuation_date: 2025-12-31 # data-base
language: pt-BR # planilha em português, e CSV com ; e vírgula decimal
roster: ../data/cadastro.csv
on_invalid: fail # skip avalia as linhas válidas e lista as demais em rejected.csv
ages: nearest-birthday # aniversário mais próximo; last-birthday usa anos completos

economy:
  discount_rate: 0.045 # taxa de juros, ou a ETTJ para 1, 2, … anos: [0.031, 0.036, 0.040]
  salary_growth: 0.015 # crescimento salarial, ou uma fórmula: if(service < 15, 0.02, 0.01)
  indexation: 0 # crescimento anual dos benefícios em manutenção
  capacity_factor: 0.98 # fator de capacidade

payments:
  per_year: 13 # quantos valores do cadastro fazem um ano: 13 no Brasil, 14 em Portugal, 1 se forem anuais
  frequency: 12 # pagamentos por ano
  timing: due # antecipados; immediate para postecipados

# "lastro table list" mostra as tábuas incluídas. O arquivo de uma tábua sua entra no mesmo lugar.
mortality:
  healthy: { male: at-2000-basic-male, female: at-2000-basic-female } # mortalidade geral
  disabled: winklevoss-disabled # de inválidos; com ajustes: { table: at-49-male, shift: 3, scale: 0.9 }

# Taxas anuais independentes. A morte em atividade segue a mortalidade geral, salvo se for dada aqui.
decrements:
  disability: alvaro-vindas # entrada em invalidez
  withdrawal: if(age <= 50, 0.02, 0) # rotatividade
  retirement: # entrada em aposentadoria
    rate: { 55: 0.10, 56-58: 0.03, 59: 0.30, 60+: 1 }
    when: service >= 10

family:
  married: 0.85 # probabilidade de haver cônjuge, quando o cadastro não o informa
  age_gap: 3 # quantos anos o homem é mais velho

plan:
  # As fórmulas usam age (idade), service (tempo de serviço), salary (salário), sex, t, year, os nomes abaixo
  # e qualquer outra coluna do cadastro.
  define:
    srb: final_average(3) # salário real de benefício
    acumulado: 0.02 * min(service, 35) * srb

  # Os valores estão na unidade do cadastro: aqui, mensais.
  benefits:
    aposentadoria:
      exit: retirement
      form: pension # renda vitalícia
      amount: acumulado
      reversion: 0.6 # reversão em pensão
    invalidez:
      exit: disability
      form: pension
      amount: max(acumulado, 0.5 * srb)
      reversion: 0.6
    pensão:
      exit: death
      form: survivor-pension # renda do cônjuge
      amount: 0.6 * max(acumulado, 0.5 * srb)
    pecúlio:
      exit: death
      form: lump-sum # pagamento único
      amount: 2 * salary
    BPD:
      exit: withdrawal
      when: service >= 3
      form: pension
      start_age: 60
      amount: acumulado

  # Para os assistidos e os participantes em BPD.
  in_payment:
    reversion: 0.6
    start_age: 60 # início dos benefícios diferidos

  contributions:
    participante:
      base: salary
      amount: 0.05 * salary + 0.07 * max(0, salary - 8157.41)
    patrocinador:
      base: salary
      amount: 0.07 * salary

# Crédito unitário projetado e tradicional, idade normal de entrada (percentual e valor constante) e agregado.
methods: [puc, tuc, ean-percent, ean-amount, aggregate]
assets: 135000000 # patrimônio de cobertura
amortisation_years: 15 # prazo de equacionamento do déficit

# Avaliados na mesma execução: as sensibilidades usuais e os cenários que você definir.
sensitivities: true
scenarios:
  br-ems-2021:
    mortality:
      healthy: { male: br-ems-sb-2021-male, female: br-ems-sb-2021-female }
