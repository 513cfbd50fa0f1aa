exercised:
  en: "The register shows {shares} as subscribed for on {asOf}, at {pricePerShare} each."
  pl: "W ewidencji wykazuje się objęcie akcji ({#shares}) w dniu {asOf}, po cenie {pricePerShare} za akcję."
given-up:
  en: "The right to the other {forgone} is forfeited on {asOf}."
  pl: "Prawo do pozostałych akcji ({#forgone}) przepada {asOf}."
