resolved:
  en: "A resolution gives {participant} {reallocated} that others lost in pool {pool}."
  pl: "Uchwała przyznaje osobie {participant} {reallocated} spośród utraconych przez inne osoby w puli „{pool}”."
not-entitled:
  en: "Participant {participant} cannot be given warrants of pool {pool}: either they have no right for this period, or the pool is still pending."
  pl: "Osobie {participant} nie można przyznać warrantów z puli „{pool}”: nie ma ona prawa za ten okres albo pula czeka jeszcze na rozstrzygnięcie."
too-many:
  en: "The resolutions give out {reallocated} of pool {pool}, but only {#lost} were lost in it."
  pl: "Uchwały rozdzielają z puli „{pool}” {reallocated}, a utracono w niej tylko {#lost}."
no-longer-there:
  en: "Participant {participant} is given lost warrants of pool {pool}, but has left or is leaving the post that qualifies for it. Check that they still held it on the day of the resolution."
  pl: "Osobie {participant} przyznano utracone warranty z puli „{pool}”, choć odeszła lub odchodzi ze stanowiska, które do tej puli uprawnia. Należy sprawdzić, czy zajmowała je jeszcze w dniu uchwały."
added:
  en: "A resolution adds {reallocated} that others lost, which makes {units}."
  pl: "Uchwała dodaje {reallocated} spośród utraconych przez inne osoby, co daje łącznie {units}."
