two-days:
  en: "The person's exit is their death, on {exitOn}. Leave this day out."
  pl: "Odejściem tej osoby jest jej śmierć w dniu {exitOn}. Pomiń tę datę."
not-given:
  en: "Another year's allocation says that {participant} died on {diedOn}, before this year's warrants were delivered. This one does not give the death as an exit, so the award is not reduced."
  pl: "Według przydziału za inny rok osoba {participant} zmarła {diedOn}, przed wydaniem warrantów za ten rok. W tym przydziale nie podano śmierci jako odejścia, wobec czego go nie obniżono."
other-years:
  en: "At death {participant} also held {heldInOtherYears} for another year. Correct that year's allocation, even with nothing changed, so that the heirs' time is counted there too."
  pl: "W chwili śmierci osoba {participant} posiadała też warranty za inny rok ({#heldInOtherYears}). Skoryguj przydział za tamten rok, choćby bez zmian, aby także tam uwzględnić termin dla spadkobierców."
extension:
  en: "For heirs, the extra time for series {pool} is counted from the end of the ordinary window, {start}."
  pl: "Dodatkowy termin dla spadkobierców posiadaczy serii {pool} liczy się od ostatniego dnia okresu wykonania praw, tj. od dnia {start}."
months:
  en: "The heirs' time to exercise series {pool} runs to {closesOn}."
  pl: "Termin wykonania praw z serii {pool} przez spadkobierców biegnie do dnia {closesOn}."
next-increase:
  en: "The next capital increase is on {nextCapitalIncreaseOn}, so the heirs' time to exercise series {pool} runs to {closesOn}."
  pl: "Kolejne podwyższenie kapitału przypada na dzień {nextCapitalIncreaseOn}, wobec czego termin wykonania praw z serii {pool} przez spadkobierców biegnie do dnia {closesOn}."
increase-unknown:
  en: "The heirs of {participant} have until the next capital increase. Its day is not given, so their warrants of series {pool} do not expire yet."
  pl: "Spadkobiercy osoby {participant} mają czas do kolejnego podwyższenia kapitału. Nie podano jego daty, wobec czego ich warranty serii {pool} na razie nie wygasają."
