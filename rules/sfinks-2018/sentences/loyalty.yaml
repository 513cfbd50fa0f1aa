not-yet:
  en: "On {asOf} the exit of {participant}, with a last day of {exitOn}, is still to come and does not count."
  pl: "W dniu {asOf} odejście osoby {participant} (ostatni dzień: {exitOn}) jeszcze nie nastąpiło i nie jest brane pod uwagę."
before-year-end:
  en: "The last day of {participant} is {exitOn}, which is {timing}."
  pl: "Ostatni dzień osoby {participant} to {exitOn}, czyli {timing}."
under-notice:
  en: "Notice was given on {decisiveOn}, and a relationship under the person's own notice does not count as service to the end of {lastYear}."
  pl: "Wypowiedzenie złożono {decisiveOn}, a stosunek wypowiedziany przez uczestnika nie liczy się jako stosunek służbowy trwający do końca roku {lastYear}."
accepted:
  en: "The offer from pool {pool} was accepted on {acceptedOn}, so {decisiveOn} is {timing}."
  pl: "Ofertę z puli {pool} przyjęto {acceptedOn}, więc dzień {decisiveOn} przypada {timing}."
not-accepted:
  en: "On {asOf} no offer from pool {pool} has been accepted, so {decisiveOn} is {timing}."
  pl: "Do dnia {asOf} nie przyjęto oferty z puli {pool}, więc dzień {decisiveOn} przypada {timing}."
no-office:
  en: "The right needs office to be held during {lastYear}."
  pl: "Warunkiem prawa jest trwanie mandatu w roku {lastYear}."
expired:
  en: "Having left, {participant} can no longer acquire the warrants to which the right is lost."
  pl: "Osoba {participant} odeszła z grupy i nie może już nabyć warrantów, do których utraciła prawo."
taken-back:
  en: "The offer from pool {pool} was accepted on {acceptedOn} although the right was already lost, so the trustee must take those warrants back from {participant} for cancellation."
  pl: "Ofertę z puli {pool} przyjęto {acceptedOn} mimo wcześniejszej utraty prawa, więc powiernik musi zwrotnie nabyć te warranty od osoby {participant} w celu umorzenia."
loyal:
  en: "In service without a break since {since}, {participant} meets the loyalty criterion for {lastYear}."
  pl: "Osoba {participant} jest związana z grupą nieprzerwanie od {since} i spełnia kryterium lojalnościowe za rok {lastYear}."
