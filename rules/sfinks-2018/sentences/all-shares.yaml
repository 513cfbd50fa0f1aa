subscribed:
  en: "On {subscribedOn} the person subscribed for shares, which now number {#subscribed}."
  pl: "W dniu {subscribedOn} osoba ta objęła akcje, których liczba wynosi obecnie {#subscribed}."
sellable:
  en: "The shares whose lock-up is over by {asOf} number {#sellable}."
  pl: "Liczba akcji, których zakaz zbycia ustał do dnia {asOf}, wynosi {#sellable}."
step:
  en: "From {freeOn}, {sellable} in all may be sold."
  pl: "Od {freeOn} łączna liczba akcji, które można zbyć, wynosi {#sellable}."
