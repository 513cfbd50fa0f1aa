within-limit:
  en: "The President cannot hold {units}: the limit for all three years is {#presidentLimit}."
  pl: "Liczba warrantów ({#units}) przekracza limit dla Prezesa Zarządu na trzy lata, wynoszący {#presidentLimit}."
price:
  en: "No other price was resolved, so the issue price of a share is {issuePrice}."
  pl: "Nie uchwalono odrębnej ceny, wobec czego cena emisyjna akcji wynosi {issuePrice}."
president-price:
  en: "The issue price of a share for the President is {issuePrice}."
  pl: "Cena emisyjna akcji dla Prezesa Zarządu wynosi {issuePrice}."
below-nominal:
  en: "The resolved price of {issuePrice} is below the nominal value of {nominalValue}."
  pl: "Uchwalona cena emisyjna {issuePrice} jest niższa od wartości nominalnej akcji ({nominalValue})."
"no":
  en: "So no shares can be subscribed for, and nothing is payable."
  pl: "Objęcie akcji nie jest zatem dopuszczalne i wpłata nie jest należna."
"yes":
  en: "The holder may exchange {units} for {shares} at an issue price of {issuePrice} each, for a payment of {payment}."
  pl: "W zamian za warranty ({#units}) przysługują akcje w liczbie {#shares} po cenie emisyjnej {issuePrice}; wpłata wynosi {payment}."
within-series:
  en: "Series {series} has at most {limit}, so {#units} cannot be exercised."
  pl: "Seria {series} liczy najwyżej {limit}, wobec czego nie można wykonać praw z warrantów w liczbie {#units}."
no-window:
  en: "So no shares can be subscribed for, and nothing is payable."
  pl: "Objęcie akcji nie jest zatem dopuszczalne i wpłata nie jest należna."
