no-measure:
  en: "Give either the number of shares resolved for this person, or points to split the pool by."
  pl: "Podaj albo liczbę akcji z uchwały, albo punkty, według których dzieli się pulę."
shares-among-points:
  en: "One pool uses either shares or points. In this one, points are given for {withPoints} and shares for {withShares}."
  pl: "W jednej puli stosuje się albo liczby akcji, albo punkty. W tej liczba osób z punktami to {#withPoints}, a z liczbą akcji {#withShares}."
points-among-shares:
  en: "One pool uses either shares or points. In this one, shares are given for {withShares} and points for {withPoints}."
  pl: "W jednej puli stosuje się albo liczby akcji, albo punkty. W tej liczba osób z liczbą akcji to {#withShares}, a z punktami {#withPoints}."
hired-too-late:
  en: "Someone hired on {hiredOn} cannot have taken part in a stage that ended with {lastYear}."
  pl: "Osoba zatrudniona {hiredOn} nie mogła uczestniczyć w etapie zakończonym z upływem roku {lastYear}."
absent-before-hiring:
  en: "This is more than the working days from {hiredOn} to {to}. Leave out the days before the person was hired."
  pl: "To więcej niż liczba dni roboczych od {hiredOn} do {to}. Nie wliczaj dni sprzed zatrudnienia."
parental-leave:
  en: "Parental leave is a part of the working days absent, so it cannot be more than those."
  pl: "Urlop związany z rodzicielstwem wlicza się do dni roboczych nieobecności, wobec czego nie może ich przekraczać."
