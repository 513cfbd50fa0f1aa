not-yet:
  en: "On {asOf} the proceedings against {participant}, dated {proceedingsOn}, have not begun and do not count."
  pl: "Do dnia {asOf} nie wszczęto postępowania wobec osoby {participant}, dlatego podanej daty jego wszczęcia ({proceedingsOn}) nie bierze się pod uwagę."
pending:
  en: "Participant {participant} was charged or sued on {proceedingsOn}, and on {asOf} there is no final ruling."
  pl: "W dniu {proceedingsOn} osobie {participant} przedstawiono zarzut albo wytoczono przeciwko niej powództwo; do dnia {asOf} nie zapadło prawomocne orzeczenie."
no-outcome:
  en: "The proceedings against {participant} ended on {proceedingsEndedOn}, but no outcome is given. They count as pending until one is."
  pl: "Postępowanie wobec osoby {participant} zakończyło się w dniu {proceedingsEndedOn}, ale nie podano jego wyniku. Do czasu podania uważa się je za trwające."
ruled:
  en: "Participant {participant} was charged or sued on {proceedingsOn}, and the final ruling is {proceedingsOutcome}."
  pl: "W dniu {proceedingsOn} osobie {participant} przedstawiono zarzut albo wytoczono przeciwko niej powództwo; zapadło prawomocne orzeczenie {proceedingsOutcome}."
acquired-first:
  en: "These warrants were acquired on {acceptedOn}, so the proceedings begun on {proceedingsOn} do not touch them."
  pl: "Te warranty nabyto w dniu {acceptedOn}, dlatego postępowanie wszczęte w dniu {proceedingsOn} ich nie dotyczy."
freed:
  en: "The suspension of the right to these warrants ended with that ruling."
  pl: "Z chwilą uprawomocnienia się tego orzeczenia ustało zawieszenie prawa do tych warrantów."
taken-back:
  en: "Participant {participant} accepted the offer from pool {pool} on {acceptedOn}, after the proceedings began. The ruling was adverse, so the trustee must take those warrants back for cancellation."
  pl: "Osoba {participant} przyjęła ofertę z puli „{pool}” w dniu {acceptedOn}, po wszczęciu postępowania. Orzeczenie jest niekorzystne, dlatego Powiernik jest zobowiązany zwrotnie nabyć te warranty i przedstawić je do umorzenia."
accepted-while-suspended:
  en: "Participant {participant} accepted the offer from pool {pool} on {acceptedOn}, when the right was already suspended. The warrants count as held."
  pl: "Osoba {participant} przyjęła ofertę z puli „{pool}” w dniu {acceptedOn}, gdy jej prawo było już zawieszone. Warranty liczy się jako wstrzymane."
freed-earlier:
  en: "The suspension of the right to these warrants ended with that ruling."
  pl: "Z chwilą uprawomocnienia się tego orzeczenia ustało zawieszenie prawa do tych warrantów."
already-lost:
  en: "The right of {participant} in pool {pool} was lost on another ground and was not under suspension, so the ruling cancels none of those warrants."
  pl: "Prawo osoby {participant} w puli „{pool}” zostało utracone z innej przyczyny i nie było zawieszone w dniu orzeczenia, dlatego orzeczenie nie powoduje umorzenia tych warrantów."
overtaken:
  en: "The programme ended on {eventOn}, before {participant} acquired the warrants of pool {pool}, so the proceedings no longer bear on them."
  pl: "Program wygasł w dniu {eventOn}, zanim osoba {participant} nabyła warranty z puli „{pool}”, dlatego postępowanie nie ma już dla nich znaczenia."
