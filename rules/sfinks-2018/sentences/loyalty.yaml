absence-above-service:
  en: "Participant {participant} is given {sickOrUnpaidDays} of absence, but served only {daysServed} of {lastYear}. The figure is used as given: check it."
  pl: "Podana nieobecność osoby {participant} ({sickOrUnpaidDays}) jest dłuższa niż czas jej pracy lub mandatu w roku {lastYear} ({daysServed}). Przyjęto ją bez zmian, ale wymaga sprawdzenia."
not-yet:
  en: "On {asOf} the exit of {participant}, with a last day of {exitOn}, is still to come and does not count."
  pl: "W dniu {asOf} odejście osoby {participant} (ostatni dzień: {exitOn}) jeszcze nie nastąpiło i nie jest brane pod uwagę."
before-year-end:
  en: "The last day served, {exitOn}, is {timing}."
  pl: "Ostatni dzień pracy lub mandatu, {exitOn}, przypada {timing}."
under-notice:
  en: "Notice was given on {decisiveOn}, and a relationship under the person's own notice does not count as service to the end of {lastYear}."
  pl: "Wypowiedzenie złożono {decisiveOn}, a stosunek wypowiedziany przez uczestnika nie liczy się jako stosunek służbowy trwający do końca roku {lastYear}."
accepted:
  en: "The offer from pool {pool} was accepted on {acceptedOn}, so {decisiveOn} is {timing}."
  pl: "Ofertę z puli „{pool}” przyjęto {acceptedOn}, więc dzień {decisiveOn} przypada {timing}."
not-accepted:
  en: "On {asOf} no offer from pool {pool} has been accepted, so {decisiveOn} is {timing}."
  pl: "Do dnia {asOf} nie przyjęto oferty z puli „{pool}”, więc dzień {decisiveOn} przypada {timing}."
no-office:
  en: "The right is due only to someone who held office in {lastYear}."
  pl: "Prawo przysługuje tylko temu, kto sprawował mandat w roku {lastYear}."
expired:
  en: "These warrants therefore cannot be acquired."
  pl: "Tych warrantów nie można zatem nabyć."
taken-back:
  en: "The offer from pool {pool} was accepted on {acceptedOn} although the right was already lost, so the trustee must take those warrants back from {participant} for cancellation."
  pl: "Ofertę z puli „{pool}” przyjęto {acceptedOn} mimo wcześniejszej utraty prawa, więc powiernik musi zwrotnie nabyć te warranty od osoby {participant} w celu umorzenia."
loyal:
  en: "The person has served without a break since {since}, which is long enough for {lastYear}."
  pl: "Osoba jest związana z grupą nieprzerwanie od {since}, ma więc staż wymagany za rok {lastYear}."
