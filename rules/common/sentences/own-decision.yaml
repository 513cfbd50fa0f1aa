allowed:
  en: "No step of the plan stands in the way."
  pl: "Żaden krok planu nie stoi na przeszkodzie."
not-allowed:
  en: "An obstacle stands in the way, so this is not allowed."
  pl: "Zachodzi przeszkoda, więc czynność nie jest dozwolona."
