accepted-too-early:
  en: "The acceptance of {acceptedOn} came before {notBefore}, so it has no effect and must be filed again."
  pl: "Oświadczenie o przyjęciu z {acceptedOn} złożono przed {notBefore}, więc nie wywołuje skutku i trzeba je złożyć ponownie."
offers:
  en: "Silence counts as a confirmation from {silenceOn}, so the time for the offers runs from {start}."
  pl: "Z upływem {silenceOn} milczenie uważa się za potwierdzenie, więc termin złożenia ofert biegnie od {start}."
lapsed:
  en: "The programme ended on {eventOn}, so this deadline no longer binds: {deadline}."
  pl: "Program wygasł {eventOn}, więc ten termin już nie wiąże: {deadline}."
