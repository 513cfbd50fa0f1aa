award:
  en: "After the exchange of shares on {splitOn}, those {oldUnits} are {units}, rounded down."
  pl: "Po wymianie akcji z dnia {splitOn} liczba warrantów zmienia się z {#oldUnits} na {#units}, po zaokrągleniu w dół."
pool:
  en: "After the exchange of shares, pool {pool} for this period goes from {#oldUnits} to {size}."
  pl: "Po wymianie akcji pula „{pool}” za ten okres zmienia się z {#oldUnits} na {#size}."
