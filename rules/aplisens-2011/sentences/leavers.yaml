listed:
  en: "The list of those eligible for series {pool} has {people}."
  pl: "Liczba osób na Liście Osób Uprawnionych do serii {pool} wynosi {#people}."
added:
  en: "The person was added to the list on {addedOn}, having been employed from the start of the year, and that day is no ground for reducing their points."
  pl: "Osobę zatrudnioną od początku roku dopisano do Listy Osób Uprawnionych {addedOn}; data dopisania nie jest podstawą obniżenia liczby jej punktów."
not-yet:
  en: "The end of employment set for {exitOn} is not taken into account, since on {asOf} neither that day nor any notice has come."
  pl: "Ustania zatrudnienia przewidzianego na {exitOn} nie uwzględnia się, ponieważ do dnia {asOf} ono nie nastąpiło i nie złożono wypowiedzenia."
during-year:
  en: "The last day of service, {exitOn}, falls before the end of {lastYear}."
  pl: "Ostatni dzień zatrudnienia lub pełnienia funkcji ({exitOn}) przypada przed końcem roku {lastYear}."
delivered:
  en: "The warrants were delivered on {deliveredOn}, so {decisiveOn} is {timing}."
  pl: "Warranty wydano {deliveredOn}, zatem dzień {decisiveOn} przypada {timing}."
undelivered:
  en: "On {asOf} the warrants are not yet delivered, so for now {decisiveOn} counts as {timing}."
  pl: "Na dzień {asOf} warrantów jeszcze nie wydano, wobec czego tymczasowo przyjmuje się, że dzień {decisiveOn} przypada {timing}."
not-whole-year:
  en: "Nor is the condition of employment for the whole year met."
  pl: "Nie jest też spełniony warunek zatrudnienia przez cały rok obrotowy."
