accepted-afterwards:
  en: "Participant {participant} accepted the offer from pool {pool} on {acceptedOn}, but it was cancelled when the programme ended on {eventOn}."
  pl: "Osoba {participant} przyjęła ofertę z puli „{pool}” w dniu {acceptedOn}, ale oferta przestała wiązać już {eventOn}, wraz z wygaśnięciem programu."
