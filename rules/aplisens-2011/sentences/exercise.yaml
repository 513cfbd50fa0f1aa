exercised:
  en: "The register shows {units} of series {pool} as exercised on {asOf}, at {issuePrice} a share."
  pl: "W ewidencji wykazuje się wykonanie praw z warrantów serii {pool} ({#units}) w dniu {asOf}, po cenie {issuePrice} za akcję."
heirs-expired:
  en: "What the heirs still hold of series {pool} expires on {lapsesOn}."
  pl: "Pozostałe warranty serii {pool}, które mają spadkobiercy, wygasają {lapsesOn}."
