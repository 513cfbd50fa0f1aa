needed:
  en: "The decision rests on the results for {firstYear} to {lastYear}."
  pl: "Decyzja opiera się na wynikach za lata {firstYear}–{lastYear}."
too-early:
  en: "{doneOn} is too early: the stage runs to the end of {lastYear}."
  pl: "Data {doneOn} jest zbyt wczesna: etap trwa do końca roku {lastYear}."
year-not-used:
  en: "The results for {year} are not used: this decision rests on {firstYear} to {lastYear}."
  pl: "Wyników za rok {year} nie użyto: ta decyzja opiera się na latach {firstYear}–{lastYear}."
