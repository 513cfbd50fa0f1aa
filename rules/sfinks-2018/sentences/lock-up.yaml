whole:
  en: "The shares are locked up through {lockedUntil}."
  pl: "Zakaz zbycia akcji trwa do {lockedUntil} włącznie."
