resolved:
  en: "From the resolution of {resolvedOn}, those entitled may subscribe for their shares of the {pool} pool."
  pl: "Od dnia uchwały, tj. od {resolvedOn}, Osoby Uprawnione mogą objąć przypadające im akcje z puli „{pool}”."
forfeited:
  en: "The award of {units} is forfeited on {lostOn}."
  pl: "Prawo do objęcia przydzielonych akcji ({#units}) przepada {lostOn}."
unless-subscribed:
  en: "Any shares that the person has not subscribed for by {eventOn} are forfeited on that day."
  pl: "Prawo do akcji nieobjętych do dnia {eventOn} przepada z tym dniem."
expired:
  en: "The right to shares of the {pool} pool that are not subscribed for expires on {lapsesOn}."
  pl: "Prawo do nieobjętych akcji z puli „{pool}” wygasa {lapsesOn}."
never-resolved:
  en: "Awards from the {pool} pool whose numbers are not resolved in time are forfeited on {lapsesOn}."
  pl: "Przydziały z puli „{pool}”, dla których nie podjęto na czas uchwały o liczbie akcji, przepadają {lapsesOn}."
