left-out:
  en: "The person has no right to pool “{pool}” and is left out of its split."
  pl: "Osoba ta nie ma prawa do puli „{pool}” i nie uczestniczy w jej podziale."
denied:
  en: "The person has no right to pool “{pool}”, and their share does not pass to the others in the split."
  pl: "Osoba ta nie ma prawa do puli „{pool}”, a jej udział nie zwiększa udziałów pozostałych osób."
