not-yet:
  en: "On {asOf} the proceedings against {participant}, dated {proceedingsOn}, have not begun and do not count."
  pl: "W dniu {asOf} postępowanie wobec osoby {participant}, datowane na {proceedingsOn}, jeszcze się nie zaczęło i nie jest brane pod uwagę."
pending:
  en: "Participant {participant} was charged or sued on {proceedingsOn}, and on {asOf} there is no final ruling."
  pl: "Osobie {participant} przedstawiono zarzut albo wytoczono powództwo {proceedingsOn}; w dniu {asOf} nie ma prawomocnego orzeczenia."
no-outcome:
  en: "The proceedings against {participant} ended on {proceedingsEndedOn}, but no outcome is given. They count as pending until one is."
  pl: "Postępowanie wobec osoby {participant} zakończyło się {proceedingsEndedOn}, ale nie podano jego wyniku. Do czasu podania uważa się je za trwające."
ruled:
  en: "Participant {participant} was charged or sued on {proceedingsOn}, and there is a final ruling: {proceedingsOutcome}."
  pl: "Osobie {participant} przedstawiono zarzut albo wytoczono powództwo {proceedingsOn}; zapadło prawomocne orzeczenie: {proceedingsOutcome}."
acquired-first:
  en: "These warrants were acquired on {acceptedOn}, so the proceedings begun on {proceedingsOn} do not touch them."
  pl: "Te warranty nabyto {acceptedOn}, więc postępowanie wszczęte {proceedingsOn} ich nie dotyczy."
freed:
  en: "Any warrants that were held back are offered once the trustee has notice of the ruling."
  pl: "Wstrzymane warranty powiernik oferuje po otrzymaniu zawiadomienia o orzeczeniu."
taken-back:
  en: "Participant {participant} accepted the offer from pool {pool} on {acceptedOn}, after the proceedings began. The ruling was adverse, so the trustee must take those warrants back for cancellation."
  pl: "Osoba {participant} przyjęła ofertę z puli „{pool}” w dniu {acceptedOn}, już po wszczęciu postępowania. Orzeczenie jest niekorzystne, więc powiernik musi odebrać te warranty i przedstawić je do umorzenia."
accepted-while-suspended:
  en: "Participant {participant} accepted the offer from pool {pool} on {acceptedOn}, when the right was already suspended. The warrants count as held."
  pl: "Osoba {participant} przyjęła ofertę z puli „{pool}” w dniu {acceptedOn}, gdy jej prawo było już zawieszone. Warranty liczy się jako wstrzymane."
