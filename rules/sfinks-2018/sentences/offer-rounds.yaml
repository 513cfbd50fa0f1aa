accepted-too-early:
  en: "The acceptance of {acceptedOn} came before {notBefore}, so it has no effect and must be filed again."
  pl: "Oświadczenie o przyjęciu z {acceptedOn} złożono przed {notBefore}, dlatego nie wywołuje skutku i należy je złożyć ponownie."
offers:
  en: "The time for the offers runs from {start}: the day of the confirmation, or {silenceOn} if none has come by then."
  pl: "Termin złożenia ofert biegnie od {start}, czyli od dnia potwierdzenia, a gdy nie nadejdzie ono do {silenceOn}, od tego dnia."
lapsed:
  en: "The programme ended on {eventOn}, so the deadline “{deadline}” no longer binds."
  pl: "Program wygasł w dniu {eventOn}, dlatego termin „{deadline}” przestał wiązać."
accepted-afterwards:
  en: "The acceptance of {acceptedOn} came after the programme ended on {eventOn}, so it has no effect and no warrants are to be transferred."
  pl: "Oświadczenie o przyjęciu oferty złożono w dniu {acceptedOn}, po wygaśnięciu Programu ({eventOn}), dlatego jest ono bezskuteczne, a warrantów się nie przenosi."
accepted-too-late:
  en: "The acceptance of {acceptedOn} came after the offer expired on {closesOn}, so it has no effect and no warrants are to be transferred."
  pl: "Oświadczenie o przyjęciu oferty złożono w dniu {acceptedOn}, po upływie Terminu Ważności Oferty ({closesOn}), dlatego jest ono bezskuteczne, a warrantów się nie przenosi."
