cancelled:
  en: "That share ({forfeited}) is cancelled, so nothing is awarded."
  pl: "Udział ten ({forfeited}) podlega umorzeniu, wobec czego przydział nie następuje."
lost:
  en: "That share ({forfeited}) is lost with the right, so nothing is awarded."
  pl: "Wobec utraty prawa udział ten ({forfeited}) nie zostaje przydzielony."
