# How a sentence writes a value. These belong to no rule.
day:
  en: "{value}"
  pl: "{value} r."
approximate:
  en: "about {value}"
  pl: "ok. {value}"
