entitled:
  en: "The group met its target for {period}, and on the facts given the personal conditions of entitlement are met."
  pl: "Grupa Kapitałowa osiągnęła Cel Wynikowy na lata {period}, a według podanych danych uczestnik spełnia dotyczące go przesłanki uzyskania statusu Osoby Uprawnionej."
subscribed-without-right:
  en: "Participant {participant} has no right to shares, yet is given as having subscribed on {subscribedOn}. Check the facts, and if they are right have a lawyer review the agreement."
  pl: "Osoba {participant} nie ma prawa do akcji, a według podanych danych objęła je {subscribedOn}. Sprawdź dane; jeśli są poprawne, umowa wymaga oceny prawnika."
above-pool:
  en: "The numbers for those entitled in the {pool} pool come to {awarded}, but the pool holds {#size}."
  pl: "Osobom uprawnionym przypisano więcej akcji ({#awarded}), niż liczy pula „{pool}” ({#size})."
resolved:
  en: "The number set for this person is {units}."
  pl: "Liczba akcji ustalona dla tej osoby wynosi {#units}."
