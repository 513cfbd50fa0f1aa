held:
  en: "While the right is suspended, its {units} can be neither offered, given to anyone else nor cancelled."
  pl: "W okresie zawieszenia prawa przydział ({units}) nie podlega zaoferowaniu, przekazaniu innej osobie ani umorzeniu."
