too-early:
  en: "{doneOn} is too early: the stage runs to the end of {lastYear}."
  pl: "{doneOn} to za wcześnie: etap trwa do końca roku {lastYear}."
one-day:
  en: "No separate day is given for the Management Board's numbers, so {resolvedOn} stands for both resolutions."
  pl: "Nie podano osobnej daty uchwały dla członków Zarządu, więc {resolvedOn} przyjmuje się za datę obu uchwał."
