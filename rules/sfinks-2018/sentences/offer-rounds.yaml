accepted-too-early:
  en: "The acceptance of {acceptedOn} came before {notBefore}, so it has no effect and must be filed again."
  pl: "Oświadczenie o przyjęciu z {acceptedOn} złożono przed {notBefore}, więc nie wywołuje skutku i trzeba je złożyć ponownie."
offers:
  en: "The time for the offers runs from {start}: the day of the confirmation, or {silenceOn} if none has come by then."
  pl: "Termin złożenia ofert biegnie od {start}, czyli od dnia potwierdzenia, a gdy nie nadejdzie ono do {silenceOn}, od tego dnia."
lapsed:
  en: "The programme ended on {eventOn}, so this deadline no longer binds: {deadline}."
  pl: "Program wygasł {eventOn}, więc ten termin już nie wiąże: {deadline}."
