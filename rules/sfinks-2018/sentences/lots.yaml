sum:
  en: "The lots listed come to {#sum}, and not to the {warrantsHeld} held."
  pl: "Suma wymienionych pakietów wynosi {#sum}, a liczba posiadanych warrantów {#warrantsHeld}."
drawn:
  en: "The statement draws on {units} of pool {pool} for {period}, acquired on {acquiredOn}."
  pl: "Oświadczenie obejmuje {units} z puli „{pool}” za rok {period}; dzień nabycia to {acquiredOn}."
judged:
  en: "The newest of those warrants were acquired on {acquiredOn}."
  pl: "Najpóźniej nabyte z tych warrantów nabyto w dniu {acquiredOn}."
