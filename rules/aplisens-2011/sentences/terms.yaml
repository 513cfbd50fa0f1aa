authorisation:
  en: "The authorisation to increase the capital ran out on {authorisationExpiresOn}. The numbers stand, but issuing the shares needs a new one."
  pl: "Upoważnienie do podwyższenia kapitału wygasło {authorisationExpiresOn}. Nie wpływa to na liczbę warrantów, lecz emisja akcji wymaga nowego upoważnienia."
