within-limit:
  en: "The President cannot hold {units}: the limit for all three years is {#presidentLimit}."
  pl: "Prezes nie może mieć tylu warrantów ({#units}): limit na trzy lata wynosi {#presidentLimit}."
price:
  en: "No other price was resolved, so a share costs {issuePrice}."
  pl: "Nie uchwalono innej ceny, więc akcja kosztuje {issuePrice}."
president-price:
  en: "A share costs the President {issuePrice}."
  pl: "Prezes płaci za akcję {issuePrice}."
below-nominal:
  en: "The resolved price of {issuePrice} is below the nominal value of {nominalValue}."
  pl: "Uchwalona cena {issuePrice} jest niższa od wartości nominalnej {nominalValue}."
"no":
  en: "So no shares can be subscribed for, and nothing is payable."
  pl: "Nie można więc objąć akcji i nie należy się żadna wpłata."
"yes":
  en: "For {units} the holder gets {shares} at {issuePrice} each, and pays {payment}."
  pl: "Za warranty ({#units}) przysługują akcje w liczbie {#shares} po {issuePrice}; do zapłaty jest {payment}."
within-series:
  en: "Series {series} has at most {limit}, so {#units} cannot be exercised."
  pl: "Seria {series} liczy najwyżej {limit}, wobec czego nie można wykonać praw z warrantów w liczbie {#units}."
