held:
  en: "While the right is suspended, its {units} can be neither offered, given to anyone else nor cancelled."
  pl: "Na czas zawieszenia przydziału ({units}) nie można zaoferować, przekazać innej osobie ani umorzyć."
