absence-above-service:
  en: "Participant {participant} is given {sickOrUnpaidDays} of absence, but served only {daysServed} of {lastYear}. The figure is used as given: check it."
  pl: "Podana nieobecność osoby {participant} ({sickOrUnpaidDays}) jest dłuższa niż czas jej pracy lub mandatu w roku {lastYear} ({daysServed}). Przyjęto ją bez zmian, ale wymaga sprawdzenia."
not-yet:
  en: "On {asOf} the exit of {participant}, whose last day will be {exitOn}, is still to come and does not count."
  pl: "Odejście osoby {participant}, której ostatnim dniem pracy lub mandatu będzie {exitOn}, do dnia {asOf} nie nastąpiło i nie jest brane pod uwagę."
before-year-end:
  en: "The last day served, {exitOn}, is {timing}."
  pl: "Ostatni dzień pracy lub mandatu, {exitOn}, przypada {timing}."
under-notice:
  en: "Notice was given on {decisiveOn}, and a relationship under the person's own notice does not count as service to the end of {lastYear}."
  pl: "Wypowiedzenie złożono w dniu {decisiveOn}, a stosunku wypowiedzianego przez Osobę Uprawnioną nie uważa się za Stosunek Służbowy trwający do końca roku {lastYear}."
accepted:
  en: "The offer from pool {pool} was accepted on {acceptedOn}, so {decisiveOn} is {timing}."
  pl: "Ofertę z puli „{pool}” przyjęto w dniu {acceptedOn}, dlatego dzień {decisiveOn} przypada {timing}."
not-accepted:
  en: "On {asOf} no offer from pool {pool} has been accepted, so {decisiveOn} is {timing}."
  pl: "Do dnia {asOf} nie przyjęto oferty z puli „{pool}”, dlatego dzień {decisiveOn} przypada {timing}."
no-office:
  en: "The right is due only to someone who held office in {lastYear}."
  pl: "Prawo przysługuje tylko temu, kto sprawował mandat w roku {lastYear}."
expired:
  en: "These warrants therefore cannot be acquired."
  pl: "Tych warrantów nie można zatem nabyć."
taken-back:
  en: "The offer from pool {pool} was accepted on {acceptedOn} although a ground of loss had arisen, so the trustee must take those warrants back from {participant} for cancellation."
  pl: "Ofertę z puli „{pool}” przyjęto w dniu {acceptedOn} mimo zajścia przesłanki utraty prawa, dlatego Powiernik jest zobowiązany zwrotnie nabyć te warranty od osoby {participant} w celu ich umorzenia."
loyal:
  en: "The person has served in the group without a break since {since}, as the loyalty criterion requires for {lastYear}."
  pl: "Osoba pracuje w Grupie nieprzerwanie od {since}, co odpowiada Kryterium Lojalnościowemu za rok {lastYear}."
late-mandate:
  en: "A board member must hold office for the whole year, and this person's mandate began only on {mandateSince}."
  pl: "Kryterium Lojalnościowe wymaga, aby mandat członka Zarządu trwał przez cały rok, a mandat tej osoby rozpoczął się dopiero w dniu {mandateSince}."
service-counts:
  en: "For a board member, the whole of {lastYear} is tested on service in the group, and not on the mandate alone."
  pl: "Wymóg całego roku {lastYear} ocenia się u członka Zarządu według pracy w Grupie, a nie według samego mandatu."
late-start:
  en: "Participant {participant} does not meet the loyalty criterion for {lastYear}, and can have only what a resolution gives out of lost warrants."
  pl: "Osoba {participant} nie spełnia Kryterium Lojalnościowego za rok {lastYear} i może otrzymać tylko niewykorzystane warranty przyznane jej uchwałą."
after-the-end:
  en: "The programme ended on {eventOn}, before the day that decides this exit ({decisiveOn}), so the exit changes nothing."
  pl: "Program wygasł w dniu {eventOn}, przed dniem rozstrzygającym o skutkach odejścia ({decisiveOn}), dlatego odejście nie ma znaczenia."
no-right-left:
  en: "Participant {participant} has no right to pool {pool} on another ground, so the exit changes nothing."
  pl: "Osobie {participant} prawo w puli „{pool}” nie przysługuje z innej przyczyny, dlatego odejście nie ma znaczenia."
after-ruling:
  en: "The adverse ruling became final on {proceedingsEndedOn}, before the day that decides this exit ({decisiveOn}), so the exit changes nothing in pool {pool}."
  pl: "Niekorzystne orzeczenie uprawomocniło się w dniu {proceedingsEndedOn}, przed dniem rozstrzygającym o skutkach odejścia ({decisiveOn}), dlatego w puli „{pool}” odejście nie ma znaczenia."
later-mandate:
  en: "The mandate began on {mandateSince}, so the person held no office in {lastYear} and does not meet the loyalty criterion for it."
  pl: "Mandat rozpoczął się w dniu {mandateSince}, dlatego osoba nie sprawowała go w roku {lastYear} i nie spełnia Kryterium Lojalnościowego za ten rok."
after-closing:
  en: "The offer of pool {pool} was already over on {decisiveOn}, so the exit does not bear on it."
  pl: "W dniu {decisiveOn} oferta z puli „{pool}” była już nieaktualna, dlatego odejście na nią nie wpływa."
