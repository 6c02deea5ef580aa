const never = () => 0;

/** A model for the oracle, with the config's defaults for whatever `rules` leave out. */
export function withDefaults({ economy, payments, mortality, decrements, family, plan, ...rules }) {
  const { healthy } = mortality;
  return {
    ...rules,
    economy: { indexation: 0, capacity_factor: 1, ...economy },
    payments: { frequency: 12, timing: 'due', method: 'exact', ...payments },
    mortality: { disabled: healthy, spouse: healthy, ...mortality },
    decrements: {
      ...{ death: healthy, disability: never, withdrawal: never, retirement: never, final_age: 75 },
      ...{ conversion: 'udd', exit_timing: 'mid-year', retirement_timing: 'start-of-year' },
      ...decrements,
    },
    family: { married: 0, age_gap: 0, ...family },
    plan: { contributions: {}, ...plan },
  };
}
