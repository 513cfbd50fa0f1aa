entitled:
  en: "The group met its target for {period}, and the personal conditions of entitlement are met."
  pl: "Grupa osiągnęła cel wynikowy na lata {period}, a osobiste warunki uprawnienia są spełnione."
above-pool:
  en: "The numbers for those entitled in pool {pool} come to {awarded}, but the pool holds {#size}."
  pl: "Osobom uprawnionym w puli {pool} przypisano łącznie {#awarded}, a pula to tylko {size}."
resolved:
  en: "The number set for this person is {units}, which fits in the pool."
  pl: "Liczba ustalona dla tej osoby to {units} i mieści się w puli."
