cut:
  en: "For the time served, the unrounded share of {share} is cut to {served}/{outOf}, which rounded down is {units}."
  pl: "Stosownie do czasu pełnienia funkcji lub pracy niezaokrąglony udział {share} zmniejsza się do {served}/{outOf}, co po zaokrągleniu w dół daje: {units}."
