entered:
  en: "The answer to the offer is entered in the register."
  pl: "Odpowiedź na ofertę wpisuje się do ewidencji."
held:
  en: "From {asOf} the person holds {units} of pool {pool} under this offer."
  pl: "Od {asOf} osoba ta posiada z tej oferty {units} z puli „{pool}”."
waived:
  en: "The {waived} of pool {pool} that were not accepted are forfeited on {asOf}."
  pl: "Nieprzyjęte warranty z puli „{pool}” ({#waived}) przepadają w dniu {asOf}."
expires:
  en: "Whatever has not been exercised by {endsOn} expires the next day."
  pl: "Warranty, z których nie wykonano prawa do {endsOn}, wygasają następnego dnia."
outlast:
  en: "The warrants of an earlier offer expire after {exercisableUntil}. These {units} are set aside on that occasion, and stay held until {endsOn}."
  pl: "Warranty z wcześniejszej oferty wygasają z upływem {exercisableUntil}. Warranty z tej oferty ({#units}) wyłącza się z tego wygaśnięcia; można z nich korzystać do {endsOn}."
out-of-order:
  en: "The warrants of this pool that were accepted on {acceptedOn} can be exercised for longer than these. Withdraw that acceptance, enter this one, and then enter that one again."
  pl: "Z warrantów tej puli przyjętych w dniu {acceptedOn} można korzystać dłużej niż z tych. Wycofaj tamto przyjęcie oferty, wpisz obecne, a potem wpisz tamto ponownie."
