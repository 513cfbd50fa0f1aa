reallocated:
  en: "The resolution of {reallocatedOn} adds {reallocated} to the award."
  pl: "Uchwała z dnia {reallocatedOn} zwiększa przydział o {#reallocated}."
spare:
  en: "A reallocation with no day of its own is entered on {listDay}, or as soon afterwards as series {pool} has room for it."
  pl: "Zwiększenie przydziału bez podanej daty uchwały wpisuje się pod datą {listDay} albo pod pierwszą późniejszą, w której pozwala na to pula serii {pool}."
reallocated-when-spare:
  en: "The warrants that a resolution adds ({#reallocated}) are entered on {reallocatedOn}."
  pl: "Warranty dodane uchwałą ({#reallocated}) wpisuje się pod datą {reallocatedOn}."
freed:
  en: "What is lost on {lostOn} ({units}) may from then on be given to others."
  pl: "Warranty utracone {lostOn} ({#units}) można odtąd przeznaczyć dla innych uprawnionych."
forfeited:
  en: "The award of {units} of series {pool} is forfeited on {lostOn}."
  pl: "Przydział warrantów serii {pool} ({#units}) przepada {lostOn}."
delivered:
  en: "The warrants of series {pool} are their holders' from their delivery on {deliveredOn}."
  pl: "Warranty serii {pool} należą do ich posiadaczy od dnia wydania, tj. od {deliveredOn}."
expired:
  en: "Warrants of series {pool} that are not exercised within the window expire on the day after it."
  pl: "Warranty serii {pool}, z których nie wykonano praw w terminie, wygasają następnego dnia po jego upływie."
heirs-expired:
  en: "Warrants of series {pool} that the heirs do not exercise expire on {lapsesOn}."
  pl: "Warranty serii {pool}, z których spadkobiercy nie wykonają praw, wygasają {lapsesOn}."
never-delivered:
  en: "Awards of series {pool} that are not delivered by the end of the window are forfeited on the day after it."
  pl: "Przydziały serii {pool}, których nie wydano do końca okresu wykonania praw, przepadają następnego dnia po jego upływie."
