liquidation:
  en: "The right to subscribe lapsed with the liquidation on {eventOn}, so it has no deadline."
  pl: "Prawo objęcia akcji wygasło wraz z likwidacją ({eventOn}), więc nie ma terminu jego wykonania."
extended:
  en: "For this holder the right does not lapse with the last window: it may be exercised at each quarter end up to {lastQuarterEnd}."
  pl: "Prawo tego posiadacza nie wygasa z ostatnim terminem: można je wykonać na koniec każdego kwartału do {lastQuarterEnd}."
final-limit:
  en: "However long a suspension lasts, the right ends on {finalLimitOn}."
  pl: "Bez względu na długość zawieszenia prawo wygasa {finalLimitOn}."
outside-windows:
  en: "{subscribedOn} is in no window. Ask for a subscription decision to learn whether that statement took effect."
  pl: "Dzień {subscribedOn} nie mieści się w żadnym z terminów. O skuteczności tego oświadczenia rozstrzyga decyzja o objęciu akcji."
listing:
  en: "Any application from {coveredFrom} on must cover the shares subscribed on {subscribedOn}, so one is due by {dueOn}."
  pl: "Każdy wniosek składany od {coveredFrom} musi uwzględniać akcje objęte {subscribedOn}, więc należy go złożyć najpóźniej {dueOn}."
waiting:
  en: "No shares are subscribed yet, so neither the lock-up nor the time to apply for their listing has begun."
  pl: "Akcji jeszcze nie objęto, więc nie biegnie ani zakaz ich zbycia, ani termin złożenia wniosku o wprowadzenie do obrotu."
