cut:
  en: "For the time served, the unrounded share of {share} is cut to {served}/{outOf}, which rounded down is {units}."
  pl: "Stosownie do okresu zatrudnienia lub pełnienia funkcji przysługuje {served}/{outOf} udziału wynoszącego {share}, czyli po zaokrągleniu w dół {units}."
