other-year:
  en: "Give the dividend day of the year in which the shares were recorded ({recordedOn}), or none if that year had none."
  pl: "Podaj dzień dywidendy z roku, w którym zapisano akcje ({recordedOn}), albo pomiń go, jeśli w tym roku go nie było."
informed-informally:
  en: "The number was not communicated in writing on {informedOn}, so that notice is void and the time to ask for the reduced number does not run from it."
  pl: "Informacja o liczbie akcji z dnia {informedOn} nie miała formy pisemnej, więc jest nieważna i nie biegnie od niej termin na zgłoszenie zredukowanej liczby."
no-request:
  en: "The reduced number was not asked for, so the agreement is for the full number."
  pl: "Nie zgłoszono zredukowanej liczby akcji, więc umowa obejmuje pełną liczbę."
no-market-price:
  en: "The reduced option applies, and its formula needs the last closing price before the day of the offer."
  pl: "Obowiązuje wariant zredukowany, a jego wzór wymaga ostatniego kursu zamknięcia sprzed dnia oferty."
no-nominal-value:
  en: "The reduced option applies, and its shares are paid for at nominal value, which the regulation does not state."
  pl: "Obowiązuje wariant zredukowany, w którym płaci się cenę nominalną, a regulamin jej nie podaje."
full:
  en: "The full option is {units} at {issuePrice} each."
  pl: "Wariant pełny to {units} po {issuePrice}."
