liquidation:
  en: "There has been no right to subscribe from {eventOn}, so it has no deadline."
  pl: "Od dnia {eventOn} prawo objęcia akcji nie przysługuje, dlatego nie biegnie termin jego wykonania."
extended:
  en: "For this holder the right does not lapse with the last window: it may be exercised at each quarter end up to {lastQuarterEnd}."
  pl: "Prawo tego posiadacza nie wygasa z ostatnim terminem: można je wykonać na koniec każdego kwartału do {lastQuarterEnd}."
final-limit:
  en: "However long a suspension lasts, the right ends on {finalLimitOn}."
  pl: "Bez względu na długość zawieszenia prawo wygasa w dniu {finalLimitOn}."
listing:
  en: "Any application from {coveredFrom} on must cover the shares subscribed on {subscribedOn}, so one is due by {dueOn}."
  pl: "Każdy wniosek składany od {coveredFrom} musi uwzględniać akcje objęte w dniu {subscribedOn}, dlatego należy go złożyć najpóźniej {dueOn}."
waiting:
  en: "No shares are subscribed yet, so neither the lock-up nor the time to apply for their listing has begun."
  pl: "Akcji jeszcze nie objęto, dlatego nie biegnie ani zakaz ich zbycia, ani termin złożenia wniosku o wprowadzenie do obrotu."
part-exercised:
  en: "The subscription of {subscribedOn} left {warrantsLeft} unexercised, so it does not meet the last day for exercise."
  pl: "Po objęciu akcji w dniu {subscribedOn} posiadacz ma jeszcze {warrantsLeft}, których nadal dotyczy termin wykonania prawa."
all-exercised:
  en: "No warrants are said to be left, so the subscription of {subscribedOn} counts as the exercise of them all."
  pl: "Nie podano, aby posiadaczowi pozostały warranty, dlatego przyjmuje się, że w dniu {subscribedOn} wykonał prawo ze wszystkich."
