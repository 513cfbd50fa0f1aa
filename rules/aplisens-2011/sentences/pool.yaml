stated:
  en: "The resolution states the achievement for {year} as {achievement}, which would give {statedPool}."
  pl: "Uchwała określa stopień realizacji za rok {year} na {achievement}, co odpowiadałoby puli liczącej {statedPool}."
stated-differs:
  en: "For {year} the achievement as resolved gives {statedPool}, but the exact one gives {formulaPool}. The exact one is used."
  pl: "Za rok {year} stopień realizacji z uchwały daje pulę {#statedPool}, a dokładny {#formulaPool}. Przyjęto dokładny."
