named-on:
  en: "The person was not in service on {namedOn}, the day of the resolution that named them, and so is not an eligible person."
  pl: "Osoba nie pełniła funkcji ani nie pozostawała w Stosunku Służbowym w dniu uchwały, która ją wskazała ({namedOn}), nie jest zatem Osobą Uprawnioną."
agreement:
  en: "Participant {participant} has not signed the participation agreement, which is what obliges the company to have an offer made."
  pl: "Osoba {participant} nie zawarła umowy uczestnictwa, a bez niej Spółka nie musi zapewnić jej oferty."
accepted:
  en: "Participant {participant} accepted the offer from pool {pool} on {acceptedOn}."
  pl: "Osoba {participant} przyjęła ofertę z puli „{pool}” w dniu {acceptedOn}."
accepted-too-early:
  en: "Participant {participant} filed an acceptance for pool {pool} on {acceptedOn}. None takes effect before {notBefore}, so the offer counts as not yet accepted."
  pl: "Osoba {participant} złożyła oświadczenie o przyjęciu oferty z puli „{pool}” w dniu {acceptedOn}. Przed {notBefore} nie wywołuje ono skutku, dlatego ofertę uważa się za jeszcze nieprzyjętą."
