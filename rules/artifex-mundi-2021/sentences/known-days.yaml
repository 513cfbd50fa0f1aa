after-missed-target:
  en: "The target is given as missed, so no shares are offered and there is no such day."
  pl: "Podano, że celu nie osiągnięto, więc akcji się nie oferuje i ta data nie może wystąpić."
too-early:
  en: "{doneOn} is too early: the stage runs to the end of {lastYear}."
  pl: "Data {doneOn} jest zbyt wczesna: etap trwa do końca roku {lastYear}."
