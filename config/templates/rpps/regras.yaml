# As regras de um RPPS, como fórmulas dos parâmetros de valuation.yaml. Só mexa aqui se a lei do ente tiver outra forma.
#
# Uma data é um número de anos desde o dia seguinte à data-base, e t é o momento da projeção. Cada regra vira a data
# em que o servidor a cumpre, calculada uma só vez. Assim o direito, uma vez adquirido, não se perde quando os pontos sobem.

ages: last-birthday
payments: { per_year: 13 }

tables:
  # Um código que não esteja nestas tabelas interrompe a avaliação. É o caso dos militares, que têm outras regras.
  criterio_civil: { by: [category], values: { general: 1, disabled: 2, teacher: 3, risk: 4, unhealthy: 5 } }
  sim_ou_nao: { by: [indicador], values: { 'yes': 1, 'no': 0 } }

decrements:
  retirement: { rate: 1, when: t >= data_de_saida }

# Colunas de members.csv, para cada ativo.
results:
  regra: primeira_regra
  elegivel_em: { date: primeira_data }
  saida_projetada: { date: 'ceil(max(0, data_de_saida))' } # a projeção só sai nos aniversários da avaliação
  anos_presumidos: if(presumido, tempo_anterior, 0)

plan:
  define:
    # ------------------------------------------------------------ O servidor
    nunca: 200
    dia: 1 / 372 # o menor dos dias: cada mês é um doze avos do ano
    ano: dias_no_ano / 365.25
    mulher: sex == "F"
    criterio: criterio_civil(category)
    professor: criterio == 3
    reforma: if(reformado, data_da_reforma, nunca)
    ingresso: min(public_since, hire_date)
    presumido: prior_service < 0 or (zero_e_nao_informado and prior_service == 0)
    tempo_anterior: if(presumido, hire_date - min(ingresso, birth_date + idade_primeiro_vinculo), prior_service)
    # O tempo de contribuição, como se fosse contínuo desde esta data.
    filiacao: hire_date - tempo_anterior * ano
    cargo: post_since + anos_no_cargo * ano
    no_teto: sim_ou_nao(complementary) or ingresso >= inicio_da_complementar
    pode_integral: ingresso <= integralidade_ate and not no_teto

    # ------------------------------------------------------------ Regras anteriores
    reducao: if(professor, reducao_professor, 0)
    idade_e_tempo: max(birth_date + art40_idade - reducao, filiacao + (art40_tempo - reducao) * ano, cargo)
    data_art40_a: max(idade_e_tempo, ingresso + art40_publico * ano)
    data_art40_b: max(birth_date + art40_idade_proporcional, ingresso + art40_publico * ano, cargo)
    data_ec41_art6: >-
      if(ingresso <= integralidade_ate,
      max(idade_e_tempo, ingresso + ec41_publico * ano, career_since + ec41_carreira * ano), nunca)
    # Cada ano completo a mais de contribuição tira um da idade. O melhor número deles é vizinho do ponto de encontro.
    ec47_idade: birth_date + art40_idade
    ec47_tempo: filiacao + art40_tempo * ano
    ec47_anos: max(0, floor((ec47_idade - ec47_tempo) / (1 + ano)))
    data_ec47: >-
      if(ingresso <= ec20_data,
      max(min(max(ec47_idade - ec47_anos, ec47_tempo + ec47_anos * ano), ec47_tempo + (ec47_anos + 1) * ano),
      ingresso + ec47_publico * ano, career_since + ec47_carreira * ano, cargo), nunca)
    data_ec41_art2: >-
      if(ingresso <= ec20_data,
      max(birth_date + ec41_art2_idade, ec47_tempo + ec41_art2_pedagio * max(0, ec47_tempo - ec20_data), cargo), nunca)
    carencia_especial: max(ingresso + art10_publico * ano, cargo)
    data_especial_anterior: >-
      if(criterio == 5, career_since + nocivo_exposicao_anterior * ano,
      if(criterio == 4, filiacao + policial_tempo_anterior * ano, if(criterio == 2, data_deficiencia, nunca)))
    data_anterior: min(data_art40_a, data_art40_b, data_ec41_art6, data_ec47, data_ec41_art2, data_especial_anterior)

    # ------------------------------------------------------------ EC 103
    transicao: reformado and ingresso <= reforma
    data_art10: >-
      max(reforma, birth_date + if(professor, art10_idade_professor, art10_idade),
      filiacao + if(professor, art10_tempo_professor, art10_tempo) * ano, ingresso + art10_publico * ano, cargo)

    art20_sem_pedagio: filiacao + if(professor, art20_tempo_professor, art20_tempo) * ano
    data_art20: >-
      if(transicao, max(reforma, birth_date + if(professor, art20_idade_professor, art20_idade),
      art20_sem_pedagio + art20_pedagio * max(0, art20_sem_pedagio - reforma), ingresso + art20_publico * ano, cargo), nunca)

    # O servidor ganha dois pontos por ano. "_aumentos" é quantas vezes a exigência sobe antes que ele a alcance.
    # A conta é feita com a idade mínima inicial (1) e com a aumentada (2).
    art4_iniciais: (birth_date + filiacao + if(professor, art4_pontos_professor, art4_pontos)) / 2
    art4_finais: (birth_date + filiacao + if(professor, art4_maximo_professor, art4_maximo)) / 2
    art4_aumentos: (art4_iniciais + dia - art4_primeiro_aumento) / (1 - art4_pontos_por_ano / 2)
    art4_na_idade: birth_date + if(professor, art4_idade_professor, art4_idade)
    art4_demais_1: >-
      max(reforma, art4_na_idade, filiacao + if(professor, art4_tempo_professor, art4_tempo) * ano,
      ingresso + art4_publico * ano, cargo)
    art4_demais_2: max(art4_demais_1, art4_na_idade + art4_aumento_da_idade)
    art4_aumentos_1: ceil(max(0, art4_aumentos, art4_demais_1 + dia - art4_primeiro_aumento))
    art4_aumentos_2: ceil(max(0, art4_aumentos, art4_demais_2 + dia - art4_primeiro_aumento))
    art4_data_1: max(art4_demais_1, min(art4_finais, art4_iniciais + art4_aumentos_1 * art4_pontos_por_ano / 2))
    art4_data_2: max(art4_demais_2, min(art4_finais, art4_iniciais + art4_aumentos_2 * art4_pontos_por_ano / 2))
    data_art4: if(transicao, if(art4_data_1 + dia <= art4_data_do_aumento, art4_data_1, art4_data_2), nunca)
    data_art4_integral: >-
      if(pode_integral, max(data_art4, birth_date + if(professor, art4_idade_integral_professor, art4_idade_integral)), nunca)

    data_nocivo: max(birth_date + nocivo_idade, career_since + nocivo_exposicao * ano, carencia_especial)
    data_policial: max(birth_date + policial_idade, filiacao + policial_tempo * ano, career_since + policial_carreira * ano)
    data_deficiencia: max(filiacao + deficiencia_tempo * ano, carencia_especial)
    data_especial: >-
      max(reforma, if(criterio == 5, data_nocivo, if(criterio == 4, data_policial, if(criterio == 2, data_deficiencia, nunca))))
    data_art21: >-
      if(transicao and criterio == 5, max(reforma, (birth_date + filiacao + art21_pontos) / 2,
      career_since + art21_exposicao * ano, ingresso + art21_publico * ano, cargo), nunca)

    # ------------------------------------------------------------ Quando se aposenta
    data_compulsoria: birth_date + idade_compulsoria
    data_percentual: min(data_art10, data_art4, data_art21, data_especial)
    primeira_data: min(if(data_anterior <= reforma, data_anterior, nunca), data_percentual, data_art20, data_compulsoria)
    elegivel: t >= primeira_data
    # No empate, a regra que costuma pagar mais.
    primeira_regra: >-
      if(data_anterior <= min(primeira_data, reforma),
      if(data_ec47 == primeira_data, "EC 47 art. 3",
      if(data_ec41_art6 == primeira_data, "EC 41 art. 6",
      if(data_art40_a == primeira_data, "CF art. 40 III a",
      if(data_especial_anterior == primeira_data, "Especial anterior",
      if(data_ec41_art2 == primeira_data, "EC 41 art. 2", "CF art. 40 III b"))))),
      if(data_art20 == primeira_data, "EC 103 art. 20",
      if(data_art4 == primeira_data, "EC 103 art. 4",
      if(data_art21 == primeira_data, "EC 103 art. 21",
      if(data_especial == primeira_data, "Especial",
      if(data_art10 == primeira_data, "EC 103 art. 10", "Compulsória"))))))
    integral_anterior: min(data_ec41_art6, data_ec47)
    data_integral: >-
      if(pode_integral, min(if(integral_anterior <= reforma, integral_anterior, nunca), data_art20, data_art4_integral), nunca)
    data_de_saida: >-
      min(data_compulsoria,
      max(0, adiamento) + if(data_integral <= primeira_data + espera_pela_integralidade, data_integral, primeira_data))

    # ------------------------------------------------------------ Quanto recebe
    limite: if(no_teto, teto, 1e12)
    base: min(salary, limite)
    tempo: max(0, t - filiacao) / ano
    anos_da_media: max(0, t - max(filiacao, inicio_da_media))
    # Com salários que não caem, os 80% maiores são os 80% mais recentes.
    media: min(limite, final_average(anos_da_media * if(reformado, parcela_da_media, parcela_da_media_anterior)))
    percentual: min(percentual_maximo, percentual_base + percentual_por_ano * max(0, floor(tempo) - anos_sem_acrescimo))
    proporcao: min(1, tempo / art40_tempo)

    # O tempo e a idade de um direito adquirido param na data da reforma.
    ate: min(t, reforma)
    valor_anterior: >-
      if(data_anterior > ate, 0, min(base, final_average(anos_da_media * parcela_da_media_anterior)) *
      if(min(data_art40_a, integral_anterior, data_especial_anterior) <= ate, 1,
      max(if(data_art40_b <= ate, min(1, (ate - filiacao) / ano / art40_tempo), 0),
      if(data_ec41_art2 <= ate, 1 - ec41_art2_redutor * max(0, ceil(birth_date + art40_idade - ate)), 0))))
    valor_voluntario: >-
      media * max(if(t >= data_percentual, percentual, 0), if(t >= data_art20, art20_percentual, 0),
      if(criterio == 2 and t >= data_especial, 1, 0))
    valor_compulsorio: >-
      if(t < data_compulsoria and elegivel, 0,
      if(reformado, media * percentual * min(1, tempo / compulsoria_tempo), min(base, media) * proporcao))
    valor_da_aposentadoria: >-
      max(piso, if(t >= data_integral, salary, max(valor_anterior, valor_voluntario, valor_compulsorio)))

    invalidez_com_paridade: pode_integral and not reformado
    invalidez_sem_reducao: if(reformado, invalidez_do_trabalho, invalidez_integral_anterior)
    invalidez_cheia: if(reformado, media, if(pode_integral, salary, min(base, media)))
    valor_da_invalidez: >-
      invalidez_sem_reducao * max(piso, invalidez_cheia) +
      (1 - invalidez_sem_reducao) * max(piso, invalidez_cheia * if(reformado, percentual, proporcao))

    valor_da_pensao: >-
      max(piso_da_pensao, if(pensao_por_cotas, benefit * min(1, cota_familiar + cota_por_dependente * (spouse + children)),
      min(benefit, teto) + pensao_acima_do_teto * max(0, benefit - teto)))

    # ------------------------------------------------------------ Quanto contribui
    contribuicao_do_ativo: >-
      if(progressiva, aliquota_1 * base
      + (aliquota_2 - aliquota_1) * max(0, base - limite_1)
      + (aliquota_3 - aliquota_2) * max(0, base - limite_2)
      + (aliquota_4 - aliquota_3) * max(0, base - limite_3)
      + (aliquota_5 - aliquota_4) * max(0, base - limite_4)
      + (aliquota_6 - aliquota_5) * max(0, base - limite_5)
      + (aliquota_7 - aliquota_6) * max(0, base - limite_6)
      + (aliquota_8 - aliquota_7) * max(0, base - limite_7), aliquota_unica * base)
    # Só a parte acima da isenção paga, mas nas faixas do benefício inteiro.
    inteiro: if(contribui_sobre_a_pensao_inteira, max(benefit, whole_pension), benefit)
    aliquota_na_isencao: >-
      if(isencao_do_inativo < limite_1, aliquota_1, if(isencao_do_inativo < limite_2, aliquota_2,
      if(isencao_do_inativo < limite_3, aliquota_3, if(isencao_do_inativo < limite_4, aliquota_4,
      if(isencao_do_inativo < limite_5, aliquota_5, if(isencao_do_inativo < limite_6, aliquota_6,
      if(isencao_do_inativo < limite_7, aliquota_7, aliquota_8)))))))
    excedente: max(0, inteiro - isencao_do_inativo)
    contribuicao_do_inativo: >-
      benefit / max(inteiro, 0.01) * if(progressiva, aliquota_na_isencao * excedente
      + if(isencao_do_inativo < limite_1, (aliquota_2 - aliquota_1) * max(0, inteiro - limite_1), 0)
      + if(isencao_do_inativo < limite_2, (aliquota_3 - aliquota_2) * max(0, inteiro - limite_2), 0)
      + if(isencao_do_inativo < limite_3, (aliquota_4 - aliquota_3) * max(0, inteiro - limite_3), 0)
      + if(isencao_do_inativo < limite_4, (aliquota_5 - aliquota_4) * max(0, inteiro - limite_4), 0)
      + if(isencao_do_inativo < limite_5, (aliquota_6 - aliquota_5) * max(0, inteiro - limite_5), 0)
      + if(isencao_do_inativo < limite_6, (aliquota_7 - aliquota_6) * max(0, inteiro - limite_6), 0)
      + if(isencao_do_inativo < limite_7, (aliquota_8 - aliquota_7) * max(0, inteiro - limite_7), 0), aliquota_unica * excedente)

  benefits:
    aposentadoria:
      exit: retirement
      form: pension
      amount: valor_da_aposentadoria
      indexation: if(t >= data_integral, reajuste_com_paridade, reajuste_sem_paridade)
      survivors: valor_da_pensao
      attribution: linear
    invalidez:
      exit: disability
      form: pension
      amount: valor_da_invalidez
      indexation: if(invalidez_com_paridade, reajuste_com_paridade, reajuste_sem_paridade)
      survivors: valor_da_pensao
      attribution: linear
    pensao_de_ativo:
      exit: death
      form: survivor-pension
      amount: if(pensao_por_cotas, valor_da_invalidez, base)
      indexation: reajuste_sem_paridade
      survivors: valor_da_pensao
      spouse_term: prazo_do_conjuge(max(0, spouse_age))
      attribution: linear

  in_payment:
    indexation: if(sim_ou_nao(parity), reajuste_com_paridade, reajuste_sem_paridade)
    survivors: valor_da_pensao

  contributions:
    servidor: { base: salary, amount: contribuicao_do_ativo }
    ente: { base: salary, amount: aliquota_do_ente * base }
    inativo: { base: pension, amount: contribuicao_do_inativo }
