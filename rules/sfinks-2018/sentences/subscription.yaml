lapsed:
  en: "The right lapsed after {endsOn}, so on {asOf} it can no longer be exercised."
  pl: "Prawo wygasło z upływem {endsOn}, dlatego w dniu {asOf} nie można go już wykonać."
in-window:
  en: "{asOf} falls within that window."
  pl: "Dzień {asOf} mieści się w tym terminie."
quarter:
  en: "The latest quarter end by {asOf} is {quarterEnd}, which is within the extension."
  pl: "Ostatni koniec kwartału do dnia {asOf} to {quarterEnd}; mieści się on w przedłużeniu."
at-quarter-end:
  en: "A statement filed on {asOf} is in time for the quarter that ended on {quarterEnd}."
  pl: "Oświadczenie złożone w dniu {asOf} zachowuje termin na koniec kwartału ({quarterEnd})."
next-window:
  en: "{asOf} is outside the windows. The next one runs from {opensOn} to {closesOn}."
  pl: "Dzień {asOf} nie mieści się w żadnym z terminów. Najbliższy trwa od {opensOn} do {closesOn}."
no-occasion:
  en: "The windows are over, and {asOf} is not a quarter end on which this holder may exercise the right."
  pl: "Terminy wykonania prawa minęły, a {asOf} nie jest końcem kwartału, w którym ten posiadacz może je wykonać."
authority:
  en: "The holder must still authorise the trustee to surrender the warrants for cancellation. The want of that authority does not void the statement."
  pl: "Posiadacz jest obowiązany upoważnić Powiernika do przedstawienia warrantów do umorzenia. Brak upoważnienia nie powoduje bezskuteczności oświadczenia."
allowed:
  en: "The statement filed with the trustee on {asOf} takes effect, for {shares} at a total issue price of {payment}."
  pl: "Oświadczenie złożone u Powiernika w dniu {asOf} jest skuteczne. Liczba obejmowanych akcji wynosi {#shares}, a ich łączna cena emisyjna {payment}."
refused:
  en: "A statement filed on {asOf} has no effect, and no shares are subscribed."
  pl: "Oświadczenie złożone w dniu {asOf} nie wywołuje skutku i nie prowadzi do objęcia akcji."
not-held:
  en: "The statement is for {units}, but on {asOf} the person holds {#warrantsHeld}."
  pl: "Oświadczenie obejmuje {units}, a liczba warrantów posiadanych w dniu {asOf} wynosi {#warrantsHeld}."
