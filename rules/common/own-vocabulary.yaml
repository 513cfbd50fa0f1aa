# What an own plan adds to the words for a result. Its own names and choices come from its steps.yaml.
names:
  poolBalances: {en: Balances by pool, pl: Salda według pul, as: text}
  values: {en: Values, pl: Wartości, as: text}
  message: {en: Why, pl: Dlaczego, as: text}
  byClause: {en: Clause by item, pl: Postanowienie według pozycji, as: text}

choices:
  main: {en: main, pl: główna}

# By the plan's Unit.
nouns:
  share: {one: share, many: shares, jeden: akcja, kilka: akcje, wiele: akcji}
  option: {one: option, many: options, jeden: opcja, kilka: opcje, wiele: opcji}
  warrant: {one: warrant, many: warrants, jeden: warrant, kilka: warranty, wiele: warrantów}
  unit: {one: unit, many: units, jeden: jednostka, kilka: jednostki, wiele: jednostek}

tables: {}
