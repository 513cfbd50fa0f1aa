too-soon:
  en: "Warrants for {lastYear} are offered only after that year, so no offer can have been received on this day."
  pl: "Warranty za rok {lastYear} oferuje się dopiero po jego zakończeniu, dlatego oferty nie można było otrzymać w tym dniu."
too-many:
  en: "No more can be accepted than the {offered} offered."
  pl: "Nie można przyjąć więcej, niż zaoferowano ({offered})."
offer:
  en: "The question is whether the offer received on {receivedOn} can be accepted on {asOf}."
  pl: "Rozstrzyga się, czy ofertę otrzymaną w dniu {receivedOn} można przyjąć w dniu {asOf}."
spent:
  en: "This offer was accepted before, and the right to acquire ended when it was used."
  pl: "Ta oferta została już przyjęta, a z prawa do nabycia można skorzystać tylko raz."
ground-of-loss:
  en: "A ground of loss arose on {groundOfLossOn}, so the offer can no longer be accepted. Any warrants transferred must be taken back for cancellation."
  pl: "W dniu {groundOfLossOn} zaszła przesłanka utraty prawa, dlatego oferty nie można już przyjąć. Warranty przeniesione mimo to podlegają zwrotnemu nabyciu i umorzeniu."
allowed:
  en: "The acceptance filed on {asOf} takes effect, and uses up the right to acquire under this offer."
  pl: "Oświadczenie o przyjęciu złożone w dniu {asOf} jest skuteczne i wyczerpuje prawo do nabycia z tej oferty."
refused:
  en: "An acceptance filed on {asOf} has no effect."
  pl: "Oświadczenie o przyjęciu złożone w dniu {asOf} nie wywołuje skutku."
above-pools:
  en: "The offer is given as {offered}, but the pools of one category hold only {#mostOffered} over the whole programme."
  pl: "Według podanych danych oferta obejmuje {offered}, a pule jednej kategorii osób liczą w całym Programie tylko {mostOffered}."
above-tranches:
  en: "The offer is given as {offered}, but for {lastYear} one category can have at most {#mostOffered}, even with every earlier tranche carried."
  pl: "Według podanych danych oferta obejmuje {offered}, a za rok {lastYear} jednej kategorii osób można zaoferować najwyżej {mostOffered}, nawet z wszystkimi wcześniejszymi transzami."
suspended:
  en: "On {asOf} the right to these warrants is suspended, so they cannot be acquired."
  pl: "W dniu {asOf} prawo do tych warrantów jest zawieszone, dlatego nie można ich nabyć."
lapsed:
  en: "By {asOf} the offer had lapsed unanswered, and the right to these warrants with it."
  pl: "Do dnia {asOf} oferta wygasła bez odpowiedzi, a wraz z nią prawo do tych warrantów."
cancelled:
  en: "A final adverse ruling has ended the right to these warrants."
  pl: "Prawo do tych warrantów wygasło wskutek prawomocnego niekorzystnego orzeczenia."
no-offer:
  en: "On {asOf} the person has no warrants awarded from this pool for this period, so there is no offer to accept."
  pl: "W dniu {asOf} osoba ta nie ma warrantów przydzielonych z tej puli za ten okres, dlatego nie ma oferty do przyjęcia."
above-offer:
  en: "The acceptance is for {units}, but the offer is of {#offered}."
  pl: "Oświadczenie o przyjęciu obejmuje {units}, a oferta tylko {#offered}."
declined:
  en: "By the statement filed on {asOf}, the person declines the whole offer of {offered}."
  pl: "Oświadczeniem złożonym w dniu {asOf} osoba ta odrzuca całą ofertę ({offered})."
second-waived:
  en: "The {waived} not accepted of this second offer are waived, and are not shared again."
  pl: "Warranty nieprzyjęte z oferty w drugim przydziale ({#waived}) są objęte zrzeczeniem i nie podlegają kolejnemu podziałowi."
