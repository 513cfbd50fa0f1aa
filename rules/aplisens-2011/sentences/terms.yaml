authorisation:
  en: "The authorisation to increase the capital ran out on {authorisationExpiresOn}. The numbers stand, but issuing the shares needs a new one."
  pl: "Upoważnienie do podwyższenia kapitału wygasło {authorisationExpiresOn}. Liczby pozostają bez zmian, ale emisja akcji wymaga nowego upoważnienia."
