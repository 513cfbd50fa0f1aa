at-cap:
  en: "The cap for a board member cuts {#uncapped} to {units}, and the excess goes to the others."
  pl: "Limit dla członka Zarządu obniża przydział z {#uncapped} do {#units}, a nadwyżka przypada pozostałym osobom uprawnionym."
stake:
  en: "The person's unrounded share is {share}."
  pl: "Udział tej osoby przed zaokrągleniem wynosi {share}."
sharing:
  en: "After the shares of those at the cap, {toShare} of {size} are left for the others."
  pl: "Po odliczeniu udziałów osób objętych limitem z puli ({size}) do podziału między pozostałych zostaje {toShare}."
shared:
  en: "With the excess over the cap shared out, the share is {toShare} × {share} ÷ {allShares}, which rounded down is {units}."
  pl: "Po rozdzieleniu nadwyżki ponad limit udział wynosi {toShare} × {share} ÷ {allShares}, czyli po zaokrągleniu w dół {units}."
unissued:
  en: "What a cap cuts off stays unissued, unless a resolution gives it to someone."
  pl: "Warrantów ponad limit nie emituje się, chyba że uchwała przyzna je innej osobie."
pro-rata-at-cap:
  en: "For the time served, {served}/{outOf} of the share is {uncapped}. The cap for a board member cuts that to {units}, and the excess goes to the others."
  pl: "Za okres zatrudnienia przypada {served}/{outOf} udziału, tj. {uncapped}. Limit dla członka Zarządu obniża tę liczbę do {#units}, a nadwyżka przypada pozostałym osobom uprawnionym."
