limit:
  en: "The cap that applies to the person cuts {uncapped} to {units}."
  pl: "Limit przewidziany dla tej osoby obniża przydział z {#uncapped} do {#units}."
