runs:
  en: "The offer was received on {receivedOn}, and the time for accepting it runs from that day."
  pl: "Ofertę otrzymano w dniu {receivedOn} i od tego dnia biegnie termin jej przyjęcia."
closed-period:
  en: "{lastDay} falls in the closed period from {closedFrom} to {closedUntil}, so the offer stays open for {daysAfterClosed} after that period."
  pl: "Dzień {lastDay} przypada w okresie zamkniętym od {closedFrom} do {closedUntil}, dlatego oferta jest ważna jeszcze przez {daysAfterClosed} po jego zakończeniu."
