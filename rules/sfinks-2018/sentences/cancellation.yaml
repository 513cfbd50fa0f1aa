accepted-afterwards:
  en: "Participant {participant} accepted the offer from pool {pool} on {acceptedOn}, but it was cancelled when the programme ended on {eventOn}."
  pl: "Osoba {participant} przyjęła ofertę z puli „{pool}” w dniu {acceptedOn}, ale oferta przestała wiązać już {eventOn}, wraz z wygaśnięciem Programu."
final:
  en: "The programme ended on {eventOn}, so no later result or agreement can add to an award, and the decision is not provisional."
  pl: "Program wygasł w dniu {eventOn}, dlatego żaden późniejszy wynik ani umowa nie zwiększy przydziału, a decyzja nie ma charakteru wstępnego."
