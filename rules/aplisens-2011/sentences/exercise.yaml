exercised:
  en: "The register shows {units} of series {pool} as exercised on {asOf}, at {issuePrice} a share."
  pl: "W ewidencji wykazuje się wykonanie praw z warrantów serii {pool} ({#units}) w dniu {asOf}, po cenie {issuePrice} za akcję."
