at-cap:
  en: "The cap for a board member cuts {#uncapped} to {units}, and the excess goes to the others."
  pl: "Limit dla członka zarządu zmniejsza przydział z {#uncapped} do {#units}, a nadwyżka przypada pozostałym."
stake:
  en: "The unrounded share of {participant} is {share}."
  pl: "Niezaokrąglony udział osoby {participant} wynosi {share}."
sharing:
  en: "Those at the cap take {#atCap} of {size}, which leaves {#toShare} for the others."
  pl: "Osoby objęte limitem otrzymują {#atCap} z puli ({size}); dla pozostałych zostaje {#toShare}."
shared:
  en: "With the excess over the cap shared out, the share is {#toShare} × {share} ÷ {allShares}, which rounded down is {units}."
  pl: "Po rozdzieleniu nadwyżki ponad limit udział wynosi {#toShare} × {share} ÷ {allShares}, czyli po zaokrągleniu w dół {units}."
unissued:
  en: "What a cap cuts off stays unissued, unless a resolution gives it to someone."
  pl: "Warrantów ponad limit nie emituje się, chyba że uchwała przyzna je innej osobie."
