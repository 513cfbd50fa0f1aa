never-had:
  en: "The person answered an offer of pool {pool}, although the year gave them no right to it."
  pl: "Osoba ta odpowiedziała na ofertę z puli „{pool}”, choć za ten rok nie miała do niej prawa."
