listed:
  en: "The list of those eligible for series {pool} has {people}."
  pl: "Liczba osób na liście uprawnionych do serii {pool} wynosi {#people}."
added:
  en: "Added to the list on {addedOn} but employed from the start of the year, the person counts with all their points."
  pl: "Osobę dopisano do listy {addedOn}, ale była zatrudniona od początku roku, więc jej punkty liczą się w całości."
not-yet:
  en: "On {asOf} the exit set for {exitOn} has not begun, so it does not count."
  pl: "Na dzień {asOf} odejście przewidziane na {exitOn} jeszcze się nie rozpoczęło, więc się go nie uwzględnia."
during-year:
  en: "The last day served, {exitOn}, is before the end of {lastYear}."
  pl: "Ostatni dzień, {exitOn}, przypada przed końcem roku {lastYear}."
delivered:
  en: "The warrants were delivered on {deliveredOn}, so {decisiveOn} is {timing}."
  pl: "Warranty wydano {deliveredOn}, więc {decisiveOn} przypada {timing}."
undelivered:
  en: "On {asOf} the warrants are not yet delivered, so {decisiveOn} counts as {timing}."
  pl: "Na dzień {asOf} warrantów jeszcze nie wydano, więc przyjmuje się, że {decisiveOn} przypada {timing}."
not-whole-year:
  en: "Nor did the employment last the whole year."
  pl: "Zatrudnienie nie trwało też przez cały rok."
