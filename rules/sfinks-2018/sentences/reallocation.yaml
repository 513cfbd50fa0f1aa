resolved:
  en: "A resolution gives {participant} {reallocated} that others lost in pool {pool}."
  pl: "Uchwała przyznaje osobie {participant} {reallocated} spośród utraconych przez inne osoby w puli „{pool}”."
not-entitled:
  en: "Participant {participant} cannot be given warrants of pool {pool}: either they have no right for this period, or the pool has not been decided."
  pl: "Osobie {participant} nie można przyznać warrantów z puli „{pool}”, ponieważ nie przysługuje jej prawo za ten okres albo o tej puli nie rozstrzygnięto."
too-many:
  en: "The resolutions give out {reallocated} of pool {pool}, but only {#lost} were lost in it."
  pl: "Uchwały rozdzielają z puli „{pool}” {reallocated}, a utracono w niej tylko {#lost}."
no-longer-there:
  en: "Participant {participant} is given lost warrants of pool {pool}, but has left or is leaving the post that qualifies for it. Check that they still held it on the day of the resolution."
  pl: "Osobie {participant} przyznano utracone warranty z puli „{pool}”, choć odeszła lub odchodzi ze stanowiska, które do tej puli uprawnia. Należy sprawdzić, czy zajmowała je jeszcze w dniu uchwały."
added:
  en: "The share is increased by the {reallocated} that others lost and a resolution names for this person, which makes {units}."
  pl: "Udział powiększa się o wskazane w uchwale warranty niewykorzystane przez inne osoby ({#reallocated}), co daje łącznie {units}."
newcomer:
  en: "Since the whole year was not served, no share of the person's own is due. That test does not apply to lost warrants that a resolution gives."
  pl: "Wobec niespełnienia wymogu całego roku własny udział nie przysługuje. Wymóg ten nie dotyczy niewykorzystanych warrantów przyznanych uchwałą."
left-first:
  en: "Participant {participant} lost the right on {decisiveOn}, and nobody else had lost warrants of pool {pool} by then, so no resolution can have given them any."
  pl: "Osoba {participant} utraciła prawo w dniu {decisiveOn}, a do tego dnia nikt inny nie utracił warrantów z puli „{pool}”, dlatego nie można było przyznać ich jej uchwałą."
too-many-for-one:
  en: "A resolution gives {participant} {reallocated} of pool {pool}, but the others lost only {#lost} in it."
  pl: "Uchwała przyznaje osobie {participant} {reallocated} z puli „{pool}”, a inne osoby utraciły w niej tylko {#lost}."
lost-again:
  en: "What a resolution had given out of the warrants that others lost ({reallocated}) is lost with the right."
  pl: "Wraz z prawem przepadają niewykorzystane przez inne osoby warranty przyznane uchwałą ({#reallocated})."
taken-back:
  en: "What a resolution had given out of the warrants that others lost ({reallocated}) is cancelled too."
  pl: "Umorzeniu podlegają także niewykorzystane przez inne osoby warranty przyznane uchwałą ({#reallocated})."
