too-early:
  en: "{doneOn} is too early: the stage runs to the end of {lastYear}."
  pl: "{doneOn} to za wcześnie: etap trwa do końca roku {lastYear}."
