list-too-early:
  en: "The named list for {lastYear} is drawn up after that year ends, so it cannot be dated {namedListOn}."
  pl: "Listę Imienną za rok {lastYear} sporządza się po jego zakończeniu, wobec czego nie może mieć daty {namedListOn}."
year-not-used:
  en: "The results for {year} play no part in the allocation for {lastYear}."
  pl: "Wyniki za rok {year} nie mają wpływu na przydział za rok {lastYear}."
no-list:
  en: "The day of the named list is not given, so this is a proposal as things stand on {asOf}."
  pl: "Nie podano daty sporządzenia Listy Imiennej, wobec czego przydział jest propozycją według stanu na {asOf}."
not-audited:
  en: "The statements are not yet audited, so this is a proposal: warrants are granted only on audited figures."
  pl: "Sprawozdanie nie zostało jeszcze zbadane, wobec czego jest to propozycja: warranty przyznaje się tylko na podstawie zbadanych danych."
