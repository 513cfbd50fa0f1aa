waiting-time:
  en: "The waiting time before the window is counted from {start}."
  pl: "Czas oczekiwania przed okresem wykonania praw liczy się od {start}."
too-early:
  en: "The step “{deadline}” was taken on {doneOn}, before the window's first day, {opensOn}."
  pl: "Czynności „{deadline}” dokonano {doneOn}, przed pierwszym dniem okresu wykonania praw ({opensOn})."
president-too-early:
  en: "The President subscribed on {doneOn}, before the window's first day, {opensOn}."
  pl: "Prezes Zarządu objął akcje {doneOn}, przed pierwszym dniem okresu wykonania praw ({opensOn})."
before-year-end:
  en: "“{doneBy}” is given as {doneOn}, but that step follows the results for {year} and the year was not yet over. Check the day and the period."
  pl: "W polu „{doneBy}” podano {doneOn}, a ta czynność następuje po ustaleniu wyników za rok {year}, który wtedy jeszcze trwał. Sprawdź datę i okres."
heirs-months:
  en: "The heirs' extra time is counted from the end of the ordinary window, {start}."
  pl: "Dodatkowy termin dla spadkobierców liczy się od ostatniego dnia okresu wykonania praw, tj. od dnia {start}."
heirs-increase:
  en: "The heirs have until the next capital increase, on {nextCapitalIncreaseOn}, and never less than the holder's {closesOn}."
  pl: "Termin dla spadkobierców upływa w dniu kolejnego podwyższenia kapitału ({nextCapitalIncreaseOn}), nie wcześniej jednak niż termin dla posiadacza warrantów ({closesOn})."
heirs-waiting:
  en: "The heirs' deadline is the next capital increase, whose day is not yet known."
  pl: "Terminem dla spadkobierców jest kolejne podwyższenie kapitału, którego data nie jest jeszcze znana."
void:
  en: "A subscription on {doneOn} precedes the window, so it does not count as exercising the warrants."
  pl: "Objęcie akcji w dniu {doneOn} poprzedza okres wykonania praw, wobec czego nie stanowi ich wykonania."
no-representative:
  en: "No representative of the heirs is recorded as named by {doneOn}, so a subscription on that day does not count as exercising the warrants."
  pl: "Nie odnotowano wskazania wspólnego przedstawiciela spadkobierców do dnia {doneOn}, wobec czego objęcie akcji w tym dniu nie stanowi wykonania praw z warrantów."
moved:
  en: "Owing to the holder's death, the deadline moves from {closesOn} to {dueOn}."
  pl: "Wobec śmierci posiadacza warrantów termin przesuwa się z dnia {closesOn} na dzień {dueOn}."
moved-waiting:
  en: "Owing to the holder's death, the deadline moves from {closesOn} to the next capital increase, whose day is not yet known."
  pl: "Wobec śmierci posiadacza warrantów termin przesuwa się z dnia {closesOn} na dzień kolejnego podwyższenia kapitału, który nie jest jeszcze znany."
