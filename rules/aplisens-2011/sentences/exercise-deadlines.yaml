heirs-months:
  en: "The heirs' extra time is counted from the end of the ordinary window, {start}."
  pl: "Dodatkowy czas dla spadkobierców liczy się od końca zwykłego okresu: {start}."
heirs-increase:
  en: "The heirs have until the next capital increase, on {nextCapitalIncreaseOn}, and never less than the holder's {closesOn}."
  pl: "Spadkobiercy mają czas do kolejnego podwyższenia kapitału ({nextCapitalIncreaseOn}), nie krócej jednak niż posiadacz ({closesOn})."
heirs-waiting:
  en: "The heirs' deadline is the next capital increase, whose day is not yet known."
  pl: "Terminem dla spadkobierców jest kolejne podwyższenie kapitału, którego data nie jest jeszcze znana."
