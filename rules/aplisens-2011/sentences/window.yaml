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
  pl: "Oferta spółki trwa od {offerOpensOn} do {offerClosesOn}, więc warranty można wymienić od {opensOn} do {closesOn}."
offer-outside:
  en: "The company's offer, from {offerOpensOn} to {offerClosesOn}, lies wholly outside the window that the regulation sets."
  pl: "Oferta spółki, od {offerOpensOn} do {offerClosesOn}, w całości wypada poza okresem określonym w regulaminie."
died-too-late:
  en: "The window had closed on {closesOn}, before the holder died on {holderDiedOn}, so there was no right left to inherit."
  pl: "Okres wykonania praw minął {closesOn}, przed śmiercią posiadacza ({holderDiedOn}), więc nie było już czego dziedziczyć."
extension:
  en: "The heirs' extra time is counted from the end of the ordinary window, {start}."
  pl: "Dodatkowy czas dla spadkobierców liczy się od końca zwykłego okresu: {start}."
no-next-increase:
  en: "This day is required: the holder's window for series {series} closed on {closesOn}, and the heirs have until the next capital increase."
  pl: "Ta data jest wymagana: okres wykonania praw z serii {series} minął {closesOn}, a spadkobiercy mają czas do kolejnego podwyższenia kapitału."
increase-unknown:
  en: "The day of the next capital increase is not given. The heirs have at least until {closesOn}, and longer if that increase comes later."
  pl: "Nie podano daty kolejnego podwyższenia kapitału. Spadkobiercy mają czas co najmniej do {closesOn}, a dłużej, jeśli podwyższenie nastąpi później."
next-increase:
  en: "The next capital increase is on {nextCapitalIncreaseOn}."
  pl: "Kolejne podwyższenie kapitału przypada {nextCapitalIncreaseOn}."
heirs-close:
  en: "The heirs may subscribe on the holder's terms until {closesOn}."
  pl: "Spadkobiercy mogą objąć akcje na warunkach posiadacza do {closesOn}."
