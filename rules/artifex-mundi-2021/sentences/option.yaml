informed-informally:
  en: "The number was not communicated in writing on {informedOn}, so that notice is void and the time to ask for the reduced number does not run from it."
  pl: "Informacja o liczbie akcji z dnia {informedOn} nie miała formy pisemnej, wobec czego jest nieważna i nie biegnie od niej termin na zgłoszenie zredukowanej liczby."
no-request:
  en: "The reduced number was not asked for, so the agreement is for the full number."
  pl: "Nie zgłoszono chęci objęcia zredukowanej liczby akcji, wobec czego umowa obejmuje pełną ich liczbę."
set-aside:
  en: "On {requestSetAsideOn} both sides agreed to set aside the request of {reducedRequestedOn}, so the agreement is for the full number."
  pl: "W dniu {requestSetAsideOn} strony uzgodniły wycofanie zgłoszenia z dnia {reducedRequestedOn}, wobec czego umowa obejmuje pełną liczbę akcji."
full:
  en: "The full option is {units} at {issuePrice} each."
  pl: "W wariancie pełnym liczba akcji wynosi {#units}, a ich Cena Emisyjna {issuePrice}."
