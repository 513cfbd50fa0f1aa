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
