limit:
  en: "The personal cap cuts {uncapped} to {units}."
  pl: "Limit osobisty zmniejsza przydział z {#uncapped} do {#units}."
