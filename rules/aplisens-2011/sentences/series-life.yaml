year-end:
  en: "The right arises with the year's results, so the awards are dated {awardedOn}."
  pl: "Prawo powstaje wraz z wynikami roku, wobec czego przydziały noszą datę {awardedOn}."
too-early:
  en: "This day follows the year's results, so it cannot fall before the end of {lastYear}."
  pl: "Ten dzień następuje po wynikach roku, wobec czego nie może przypadać przed końcem roku {lastYear}."
counted:
  en: "The window of series {pool} is counted from {start}."
  pl: "Okres wykonania praw z serii {pool} liczy się od {start}."
staff:
  en: "A warrant of series {pool} buys a share at {issuePrice}."
  pl: "Warrant serii {pool} uprawnia do objęcia akcji po cenie {issuePrice}."
president:
  en: "A warrant of the President's series {pool} buys a share at {issuePrice}."
  pl: "Warrant serii {pool}, przeznaczonej dla Prezesa Zarządu, uprawnia do objęcia akcji po cenie {issuePrice}."
lapse:
  en: "The window of series {pool} closes on {closesOn}, so the right lapses on {lapsesOn}."
  pl: "Okres wykonania praw z serii {pool} kończy się {closesOn}, wobec czego prawo wygasa {lapsesOn}."
no-window:
  en: "The day that the window of series {pool} runs from is not given, so nothing expires yet."
  pl: "Nie podano dnia, od którego biegnie okres wykonania praw z serii {pool}, wobec czego warranty na razie nie wygasają."
lost-later:
  en: "The right still stood on {awardedOn}, and is lost on {lostOn}."
  pl: "Prawo przysługiwało jeszcze {awardedOn}; jego utrata następuje {lostOn}."
added-later:
  en: "The warrants that a resolution adds ({#reallocated}) are entered apart from the award at the year's end."
  pl: "Warranty dodane uchwałą ({#reallocated}) wpisuje się odrębnie od przydziału z końca roku."
