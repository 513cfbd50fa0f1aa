too-soon:
  en: "No offer for this period could be accepted before {notBefore}, so its warrants cannot have been acquired on {acquiredOn}."
  pl: "Przed dniem {notBefore} nie można było przyjąć oferty za ten okres, dlatego warrantów nie można było nabyć w dniu {acquiredOn}."
liquidation:
  en: "From the liquidation on {eventOn}, no shares can be subscribed."
  pl: "Od otwarcia likwidacji ({eventOn}) nie można obejmować akcji."
not-acquired:
  en: "These warrants had not been acquired when the programme ended on {eventOn}, so they give no right to shares."
  pl: "Tych warrantów nie nabyto przed wygaśnięciem Programu ({eventOn}), dlatego nie dają one prawa do objęcia akcji."
no-right:
  en: "The statement of {subscribedOn} has no effect, since there has been no right to subscribe from {eventOn}. It meets no deadline and starts none."
  pl: "Oświadczenie złożone w dniu {subscribedOn} jest bezskuteczne, ponieważ od dnia {eventOn} prawo objęcia akcji nie przysługuje. Nie zachowuje ono żadnego terminu ani nie rozpoczyna jego biegu."
too-late:
  en: "The statement of {subscribedOn} has no effect, since the right lapsed after {endsOn}. It meets no deadline and starts none."
  pl: "Oświadczenie złożone w dniu {subscribedOn} jest bezskuteczne, ponieważ prawo wygasło z upływem dnia {endsOn}. Nie zachowuje ono żadnego terminu ani nie rozpoczyna jego biegu."
quarter:
  en: "The latest quarter end by {subscribedOn} is {quarterEnd}."
  pl: "Do dnia {subscribedOn} ostatni koniec kwartału przypada w dniu {quarterEnd}."
no-occasion:
  en: "The statement of {subscribedOn} was filed outside the times for exercise, so it has no effect. It meets no deadline and starts none."
  pl: "Oświadczenie złożono w dniu {subscribedOn}, poza terminami wykonania prawa, dlatego jest ono bezskuteczne. Nie zachowuje ono żadnego terminu ani nie rozpoczyna jego biegu."
