no-start:
  en: "This day is required: the window of series {series} runs from it."
  pl: "Ta data jest wymagana: od niej biegnie okres wykonania praw z serii {series}."
no-day-of-death:
  en: "This day is required: the holder has died, and the heirs' rights depend on when."
  pl: "Ta data jest wymagana: posiadacz zmarł, a od dnia śmierci zależą prawa spadkobierców."
counted:
  en: "The window is counted from {start}."
  pl: "Okres wykonania praw liczy się od {start}."
offer:
  en: "The company's offer runs from {offerOpensOn} to {offerClosesOn}, so the warrants can be exchanged from {opensOn} to {closesOn}."
  pl: "Oferta Spółki trwa od {offerOpensOn} do {offerClosesOn}, wobec czego warranty można wymienić od {opensOn} do {closesOn}."
offer-outside:
  en: "The company's offer, from {offerOpensOn} to {offerClosesOn}, lies wholly outside the window that the regulation sets."
  pl: "Oferta Spółki, od {offerOpensOn} do {offerClosesOn}, w całości wypada poza okresem określonym w regulaminie."
died-too-late:
  en: "The window had closed on {closesOn}, before the holder died on {holderDiedOn}, so the right had lapsed and is not inherited."
  pl: "Okres wykonania praw upłynął {closesOn}, przed śmiercią posiadacza warrantów ({holderDiedOn}), wobec czego prawo wygasło i nie weszło do spadku."
extension:
  en: "The heirs' extra time is counted from the end of the ordinary window, {start}."
  pl: "Dodatkowy termin dla spadkobierców liczy się od ostatniego dnia okresu wykonania praw, tj. od dnia {start}."
no-next-increase:
  en: "This day is required: the holder's window for series {series} closed on {closesOn}, and the heirs have until the next capital increase."
  pl: "Ta data jest wymagana: okres wykonania praw z serii {series} minął {closesOn}, a spadkobiercy mają czas do kolejnego podwyższenia kapitału."
increase-unknown:
  en: "The day of the next capital increase is not given. The heirs have at least until {closesOn}, and longer if that increase comes later."
  pl: "Nie podano daty kolejnego podwyższenia kapitału. Termin dla spadkobierców upływa najwcześniej {closesOn}, a jeżeli podwyższenie nastąpi później – w dniu podwyższenia."
next-increase:
  en: "The next capital increase is on {nextCapitalIncreaseOn}."
  pl: "Kolejne podwyższenie kapitału przypada na dzień {nextCapitalIncreaseOn}."
heirs-close:
  en: "The heirs' time to subscribe on the holder's terms runs to {closesOn}."
  pl: "Termin objęcia akcji przez spadkobierców, na warunkach przysługujących posiadaczowi warrantów, biegnie do dnia {closesOn}."
