exercised:
  en: "On {asOf}, {units} of pool {pool} for {period} are exercised at {issuePrice} a share."
  pl: "W dniu {asOf} wykonuje się prawo z warrantów z puli „{pool}” za rok {period} ({#units}), po cenie {issuePrice} za akcję."
