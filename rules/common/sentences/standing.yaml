left-out:
  en: "{participant} has no right to pool “{pool}” and is left out of its split."
  pl: "Osoba {participant} nie ma prawa do puli „{pool}” i nie uczestniczy w jej podziale."
denied:
  en: "{participant} has no right to pool “{pool}”, and their share does not pass to the others."
  pl: "Osoba {participant} nie ma prawa do puli „{pool}”, a jej część nie przechodzi na pozostałych."
