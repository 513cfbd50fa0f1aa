cancelled:
  en: "That share ({forfeited}) is cancelled, so nothing is awarded."
  pl: "Ten udział ({forfeited}) podlega umorzeniu, więc przydział wynosi 0."
lost:
  en: "That share ({forfeited}) is lost with the right, so nothing is awarded."
  pl: "Ten udział ({forfeited}) przepada wraz z prawem, więc przydział wynosi 0."
